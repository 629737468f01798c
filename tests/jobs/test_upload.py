import pickle
from dataclasses import replace

from mdst.formats import ReadOptions
from mdst.jobs.subjects.upload import Upload

TEXT = b"left right\n" * 1000


def on_disk(path):
    path.write_bytes(TEXT)
    return Upload.of_file(path, "mine.txt")


def test_a_file_goes_with_the_last_upload_that_refers_to_it(tmp_path):
    first = on_disk(tmp_path / "file")
    second = replace(first, options=ReadOptions(header=True))
    assert second.same_file(first) and not second.same_file(on_disk(tmp_path / "other"))
    del first
    assert second.read() == TEXT
    del second
    assert list(tmp_path.iterdir()) == []


def test_a_worker_gets_the_path_and_leaves_the_file_alone(tmp_path):
    upload = on_disk(tmp_path / "file")
    sent = pickle.dumps(upload)
    assert b"left right" not in sent and pickle.loads(sent).read() == TEXT
    held = Upload(TEXT, "mine.txt")
    assert (upload.size, upload.sha256, upload.read()) == (held.size, held.sha256, held.read())
