"""Reads what a built site says, leaving out the markup in which two renderers may differ."""

import re

import lxml.html
from pypdf import PdfReader

SHOWN_TEXT = ".//text()[not(ancestor::annotation or ancestor::script or ancestor::style)]"
NUMBER = re.compile(r"[-−]?\d+(?:[.,]\d+)*")
PRINTED_LABEL = re.compile(r"(?:Figure|Table|Gambar|Tabel) \d+(?:\.\d+)?:")


def text_of(element):
    return " ".join("".join(element.xpath(SHOWN_TEXT)).split())


def texts(element, path):
    return [text_of(found) for found in element.xpath(path)]


def pdf_pages(path):
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


def page_facts(path):
    main = lxml.html.parse(path).find(".//main")
    return {
        "headings": texts(main, ".//h1 | .//h2 | .//h3"),
        "captions": texts(main, ".//figcaption"),
        "alternative texts": main.xpath(".//img/@alt"),
        "cells": texts(main, ".//th | .//td"),
        "references": texts(main, ".//*[contains(@class, 'csl-entry')]"),
        "links": texts(main, ".//a"),
        "numbers": [number for piece in main.xpath(SHOWN_TEXT) for number in NUMBER.findall(piece)],
    }


def site_facts(site):
    """Every heading, caption, cell and number of a site, by file and kind."""
    facts = {}
    for page in sorted(site.glob("*/**/*.html")):
        name = page.relative_to(site).as_posix()
        facts |= {f"{name}: {kind}": found for kind, found in page_facts(page).items()}
    for pdf in sorted(site.glob("*/*.pdf")):
        labels = PRINTED_LABEL.findall(" ".join(pdf_pages(pdf)))
        # Figures float, and where they land among the tables differs between versions of Typst.
        facts[f"{pdf.relative_to(site).as_posix()}: labels"] = sorted(labels, key=lambda label: label[0])
    return facts


def assert_sites_agree(first, second):
    ours, theirs = site_facts(first), site_facts(second)
    assert ours.keys() == theirs.keys()
    assert any(ours.values()), f"{first} says nothing"
    for where, found in ours.items():
        assert found == theirs[where], where
