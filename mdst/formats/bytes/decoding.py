"""Bytes to text with \\n line ends, whatever saved them."""

import codecs
import re
import unicodedata
from contextlib import suppress

from mdst.errors import InputError

# UTF-32 comes first because its little-endian mark starts with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_NON_LATIN_PAGES = ["cp1251", "cp1253", "cp1255", "cp1256", "cp932", "gb18030", "cp949", "cp950"]
# For a few names only, letter frequencies say little; the shape of the words says more. Narrowest first.
_ORDINARY_WORD = {
    "cp1251": "[А-ЯЁІЇЄ]?[а-яёіїє]*",
    "cp932": "[ぁ-ヿ一-鿿]+",
    "euc_kr": "[가-힣]+",
    "gb2312": "[一-鿿]+",
}
_ENOUGH_FOR_STATISTICS = 200
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1b]")
_TERMINAL_COLOUR = re.compile(r"\x1b\[[0-9;]*m")
_CODE_FENCE = re.compile(r"^```\w*[ \t]*$", re.MULTILINE)
_XML_ENCODING = re.compile(rb"""\s*<\?xml[^>]{0,100}encoding\s*=\s*["']([\w.-]{1,40})""")
_SAMPLE = 65536
# The surrogateescape handler turns a byte b that is not UTF-8 into U+DC00 + b.
_STRAY_TO_WESTERN = {0xDC00 + b: bytes([b]).decode("cp1252", "ignore") or chr(b) for b in range(128, 256)}


def decode(data: bytes) -> tuple[str, list[str]]:
    """The text, which never holds a NUL, and a notice for any guess."""
    text, notices = _decode_wide(data) or _decode_narrow(data.removeprefix(codecs.BOM_UTF8))
    text = text.rstrip("\0\x1a")  # padding, and the end-of-file mark of DOS
    if "\r" in text:
        # Python's csv module writes \r\r\n on Windows unless told not to.
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    # What copying from a terminal or a Markdown page brings along.
    if "\x1b" in text:
        text = _TERMINAL_COLOUR.sub("", text)
    if "`" in text:
        text = _CODE_FENCE.sub("", text)
    control = _CONTROL.search(text, 0, _SAMPLE)
    offset = control.start() if control else text.find("\0")
    if offset >= 0:
        line = text.count("\n", 0, offset) + 1
        raise InputError(f"This is binary data, not a text file: line {line} holds the byte {ord(text[offset]):#04x}.")
    if not text.isascii():
        # Joined files keep their marks inside. Composing makes the two spellings of "é" one name.
        text = unicodedata.normalize("NFC", text.replace("\ufeff", "").replace("\u200b", "").replace("\xa0", " "))
    return text, notices


def _decode_wide(data: bytes) -> tuple[str, list[str]] | None:
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None) or _unmarked_wide_encoding(data)
    if encoding is None:
        return None
    try:
        return data.decode(encoding), []
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        raise InputError(f"Line {line}: the {encoding[:6].upper()} text is damaged or cut short.") from None


def _unmarked_wide_encoding(data: bytes) -> str | None:
    """Separators and line ends are ASCII in any language, so the right encoding is the one that shows most ASCII."""
    start = data[:4096]
    if b"\0" not in start.rstrip(b"\0"):
        return None
    shares = {}
    for _, encoding in _MARKS:
        text = start.decode(encoding, "replace")[:-1]
        if text and "\ufffd" not in text and not _CONTROL.search(text):
            shares[encoding] = sum(map(str.isascii, text)) / len(text)
    best = max(shares, key=shares.__getitem__, default=None)
    return best if best and shares[best] >= 0.1 else None


def _decode_narrow(data: bytes) -> tuple[str, list[str]]:
    try:
        return data.decode("utf-8"), []  # whatever it declares: other encodings are hardly ever valid UTF-8
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        sample = data[data.rfind(b"\n", 0, error.start) + 1 :][:_SAMPLE]
    if declared := _XML_ENCODING.match(data):
        with suppress(LookupError, ValueError):  # a file saved again in another encoding keeps its declaration
            encoding = codecs.lookup(declared[1].decode()).name
            if not encoding.startswith(("utf", "unicode", "raw")):
                return data.decode("cp1252" if encoding == "iso8859-1" else encoding), []
    advice = "If names look wrong, save the file as UTF-8."
    page = _non_latin_page(sample)
    if page:
        try:
            return data.decode(page), [f"The file is not UTF-8; its code page was guessed to be {page}. {advice}"]
        except UnicodeDecodeError:
            pass
    # Whatever is valid UTF-8 stays so, since files get joined and edited in two programs.
    text = data.decode("utf-8", "surrogateescape").translate(_STRAY_TO_WESTERN)
    return text, [f"Line {line} is not UTF-8; the code page was guessed to be Windows-1252 (Western). {advice}"]


def _non_latin_page(sample: bytes) -> str | None:
    """Latin scripts have an accent here and there, and too little to guess from. Others have runs of high bytes."""
    runs = [len(run) for run in re.findall(rb"[\x80-\xff]+", sample)]
    if sum(run for run in runs if run >= 3) * 2 <= sum(runs) or b"\0" in sample:
        return None
    from charset_normalizer import from_bytes

    sample = sample[: sample.rfind(b"\n") + 1] or sample
    guesses = from_bytes(sample, cp_isolation=_NON_LATIN_PAGES)
    best = guesses.best()
    if best and sum(runs) >= _ENOUGH_FOR_STATISTICS:
        return best.encoding
    return next((page for page in _ORDINARY_WORD if _spells_words(sample, page)), best.encoding if best else None)


def _spells_words(sample: bytes, page: str) -> bool:
    words = re.findall(r"[^\x00-\x7f]+", sample.decode(page, "replace"))
    return all(re.fullmatch(_ORDINARY_WORD[page], word) for word in words)
