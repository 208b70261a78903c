"""The languages of everything that a reader sees. The first is the default."""

LANGUAGES = ("id", "en")
