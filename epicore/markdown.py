"""Keeping text literal in Markdown."""

import string


def escape_markdown(text: str) -> str:
    return "".join(f"\\{sign}" if sign in string.punctuation else sign for sign in text)
