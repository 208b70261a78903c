claim: {en: Claim, id: Klaim}
printed: {en: Printed, id: Tercetak}
computed: {en: Computed, id: Hitung ulang}
verdict: {en: Verdict, id: Putusan}
method: {en: Check, id: Pemeriksaan}
basis: {en: Basis, id: Dasar}
where: {en: Place, id: Letak}
remarks: {en: Remarks, id: Catatan}
kind: {en: Kind, id: Jenis}
number: {en: Numbers, id: Angka}
formula: {en: Formulas, id: Rumus}
statement: {en: Statements, id: Pernyataan}
caption_chosen: {en: Printed against computed., id: Nilai tercetak dan hasil hitung ulang.}
caption_number: {en: "Printed numbers, against ours.", id: Angka yang tercetak dan hasil hitung ulangnya.}
caption_other_number: {en: "The other printed numbers, against ours.", id: Angka tercetak lainnya dan hasil hitung ulangnya.}
caption_formula: {en: "Printed formulas, against those derived from the flows.", id: Rumus yang tercetak dibandingkan dengan hasil penurunan dari aliran model.}
caption_statement: {en: "Theorems, conclusions and consistency.", id: "Teorema, kesimpulan, dan konsistensi."}
as_printed: {en: "Our copy of the paper reads", id: "Dalam salinan kami tertulis"}
as_derived: {en: "whereas the model gives", id: "sedangkan model memberikan"}
with: {en: "Here {meanings}.", id: "Di sini {meanings}."}
differ:
  en: "The printed form gives {printed}, where the right value is {derived}."
  id: "Bentuk yang tercetak memberikan {printed}, sedangkan nilai yang benar {derived}."
point: {en: "Point: {values}.", id: "Titik uji: {values}."}
own_values: {en: the paper’s own parameters, id: parameter makalah itu sendiri}
not_covered: {en: "What we did not check, and why.", id: Bagian yang tidak kami periksa dan alasannya.}
why_not: {en: Reason, id: Alasan}
scoreboard: {en: Printed results by verdict., id: Hasil tercetak menurut putusan.}
no_claims: {en: "The paper file records no printed result, so none was checked.", id: Berkas makalah tidak mencatat hasil tercetak sehingga tidak ada yang diperiksa.}
count_reproduced: {en: "Reproduced (match or close):\_{count}.", id: "Tereproduksi (cocok atau mendekati):\_{count}."}
count_consequential: {en: "Mismatches that change a conclusion:\_{count}.", id: "Ketidakcocokan yang mengubah kesimpulan:\_{count}."}
count_inferred: {en: "Of those, resting on an input that we inferred or assumed:\_{count}.", id: "Di antaranya, yang bertumpu pada masukan yang kami simpulkan atau asumsikan:\_{count}."}
count_calibration: {en: "Numbers used to infer an input, and not counted above:\_{count}.", id: "Angka yang dipakai untuk menyimpulkan masukan dan tidak dihitung di atas:\_{count}."}
reconstructed:
  en: The equations here are inferred, not copied from the paper, so every verdict below rests on them.
  id: Persamaan di sini disimpulkan, bukan disalin dari makalah, sehingga semua putusan di bawah bertumpu padanya.
errata: {en: "Errata: every printed result that differs from ours.", id: "Ralat: semua hasil tercetak yang berbeda dari hasil kami."}
everything: {en: Every claim of every paper., id: Semua klaim dari semua makalah.}
versus: {en: "Printed {printed}; computed {computed}.", id: "Tercetak {printed}; hitung ulang {computed}."}
as_csv: {en: All claims (CSV), id: Semua klaim (CSV)}
as_json: {en: All claims (JSON), id: Semua klaim (JSON)}
