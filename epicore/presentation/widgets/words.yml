# The widgets' words. A script fills in each {name}.
claim-filter:
  title: {id: Saring klaim, en: Filter the claims}
  paper: {id: Makalah, en: Paper}
  verdict: {id: Putusan, en: Verdict}
  every_paper: {id: Semua makalah, en: All papers}
  every_verdict: {id: Semua putusan, en: All verdicts}
  show_all: {id: Tampilkan semua, en: Show all}
  findings: {id: "Menampilkan {shown} dari {total} temuan.", en: "Showing {shown} of {total} findings."}
  results: {id: "Menampilkan {shown} dari {total} hasil.", en: "Showing {shown} of {total} results."}
  none: {id: Tidak ada yang sesuai dengan pilihan ini., en: Nothing fits this choice.}

explorer:
  title: {id: Simulasi interaktif, en: What-if explorer}
  scenario: {id: Skenario, en: Scenario}
  main_scenario: {id: Skenario utama, en: Main scenario}
  reset: {id: Atur ulang, en: Reset}
  parameters: {id: Parameter, en: Parameters}
  more: {id: Pengaturan lainnya, en: More settings}
  days: {id: Lama simulasi, en: Length of the run}
  day_unit: {id: hari, en: days}
  day: {id: "hari ke-{time}", en: "day {time}"}
  other_time: {id: "t = {time}", en: "t = {time}"}
  # The word joiner keeps "ke-120" on one line.
  on_day: {id: "pada hari ke-\u2060{time}", en: "on day {time}"}
  at_other_time: {id: "pada t = {time}", en: "at t = {time}"}
  day_axis: {id: Hari, en: Day}
  other_axis: {id: "Waktu ({unit})", en: "Time ({unit})"}
  curves: {id: Kurva yang ditampilkan, en: Curves to show}
  all_infectious: {id: Semua yang menular, en: All infectious}
  log: {id: Skala logaritmik, en: Log scale}
  unchanged: {id: Sebelum diubah, en: Before your changes}
  chart:
    id: "Grafik garis {curves}, dari awal hingga {end}."
    en: "Line chart of {curves}, from the start to {end}."
  no_curves: {id: Pilih kurva di bawah grafik., en: Choose a curve below the chart.}

  r0: {id: Bilangan reproduksi R₀, en: Reproduction number R₀}
  r0_at_start: {id: R₀ di awal simulasi, en: R₀ at the start}
  above: {id: "Di atas 1: wabah dapat meluas", en: "Above 1: an outbreak can grow"}
  below: {id: "Di bawah 1: wabah kecil mereda", en: "Below 1: a small outbreak fades"}
  at: {id: "Tepat 1: berada di ambang", en: "Exactly 1: on the threshold"}
  threshold: {id: "R₀ = 1 pada {value}", en: "R₀ = 1 at {value}"}
  no_disease_free:
    id: "Tidak terdefinisi: tidak ada keadaan bebas penyakit yang stabil"
    en: "Not defined: there is no stable disease-free state"
  imported:
    id: "Tidak terdefinisi: infeksi terus datang dari luar"
    en: "Not defined: infections keep arriving from outside"
  no_infection:
    id: "Tidak terdefinisi: tidak ada aliran infeksi baru"
    en: "Not defined: no flow is a new infection"
  never_leaves:
    id: "Tidak terdefinisi: infeksi tidak pernah berakhir"
    en: "Not defined: an infection never ends"
  not_a_threshold:
    id: "Tidak diberikan: nilainya tidak sejalan dengan kestabilan titik bebas penyakit"
    en: "Not given: it would disagree with the stability of the disease-free state"
  unmarked_infection:
    id: "Tidak terdefinisi: yang terinfeksi bertambah bahkan tanpa infeksi baru"
    en: "Not defined: the infected multiply even without new infections"
  negative_rate:
    id: "Tidak terdefinisi: ada laju infeksi yang negatif"
    en: "Not defined: a rate of infection is negative"
  not_smooth:
    id: "Tidak terdefinisi: ada laju yang tidak memiliki turunan"
    en: "Not defined: a rate has no derivative"

  peak: {id: Puncak, en: Peak}
  peak_on: {id: "Tercapai {when}", en: "Reached {when}"}
  peak_at_start: {id: Tertinggi di awal simulasi, en: Highest at the start}
  peak_at_end: {id: "Masih naik {when}", en: "Still rising {when}"}
  no_peak: {id: Tidak dapat dihitung, en: Cannot be computed}

  negative:
    id: "Kurva berhenti karena {name} menjadi negatif pada {time}. Model tidak berlaku untuk nilai-nilai ini."
    en: "The curves stop, as {name} turns negative by {time}. The model does not hold for these values."
  bad_start:
    id: "Dengan nilai-nilai ini, nilai awal {name} negatif atau tidak terdefinisi."
    en: "With these values, the initial value of {name} is negative or not defined."
  unsolved:
    id: "Dengan nilai-nilai ini, persamaan tidak dapat diselesaikan setelah {time}."
    en: "With these values, the equations cannot be solved beyond {time}."
  needs_number: {id: Masukkan angka., en: Enter a number.}
  needs_at_least: {id: "Masukkan angka {least} atau lebih.", en: "Enter a number of {least} or more."}
  needs_between: {id: "Masukkan angka {least} sampai {most}.", en: "Enter a number from {least} to {most}."}

  changes:
    id: "Skenario ini mengubah {changes}. Penggeser dan R₀ menunjukkan nilai di awal simulasi."
    en: "This scenario changes {changes}. The sliders and R₀ give the values at the start."
  change: {id: "{names} {when}", en: "{names} {when}"}
  footnote:
    id: Ini hasil model, bukan prakiraan. Pengaturan Anda tersimpan di alamat halaman ini dan dapat dibagikan.
    en: This is a model's output, not a forecast. The page's address keeps your settings, so you can share them.
  arrow_keys:
    id: Untuk membaca nilai, tunjuk grafik atau gunakan tombol panah pada grafik.
    en: To read off values, point at the chart or use the arrow keys on it.
