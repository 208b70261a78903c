project:
  output-dir: ../_site/en

lang: en
