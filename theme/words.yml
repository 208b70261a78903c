# The words of the site's frame.
language: {id: Bahasa Indonesia, en: English}
language_short: {id: Indonesia, en: English}
read: {id: Baca dalam bahasa Indonesia, en: Read in English}
skip: {id: Langsung ke isi, en: Skip to the content}
menu: {id: Menu, en: Menu}
home: {id: Beranda, en: Home}
chapters: {id: Daftar bab, en: Chapters}
on_this_page: {id: Di halaman ini, en: On this page}
downloads: {id: Unduh, en: Download}
report: {id: Laporan lengkap (PDF), en: Full report (PDF)}
handout: {id: Ringkasan kebijakan (PDF), en: Policy handout (PDF)}
neighbours: {id: Bab sebelum dan sesudahnya, en: Previous and next chapter}
previous: {id: Sebelumnya, en: Previous}
next: {id: Berikutnya, en: Next}
table: {id: Tabel, en: Table}
formula: {id: Rumus, en: Formula}
search: {id: Cari, en: Search}
search_found: {id: "Halaman yang ditemukan:", en: "Pages found:"}
search_none: {id: Tidak ada hasil., en: Nothing found.}
search_failed:
  id: Pencarian tidak dapat dimuat. Buka situs ini melalui server web, bukan langsung dari berkasnya.
  en: Search could not load. Open this site from a web server, not straight from its files.
