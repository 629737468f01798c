"""The editor's sketch, and what each gesture does to it."""
