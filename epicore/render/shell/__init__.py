"""Puts either renderer's pages into the site's frame: navigation, search, fonts and links."""
