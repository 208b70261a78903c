# One entry for each kind of warning. The blanks are the warning's details.
thousands:
  en: "The value {text} of {name} was read as {read}, but it may mean {meant}."
  id: "Nilai {text} untuk {name} dibaca sebagai {read}, tetapi mungkin yang dimaksud adalah {meant}."
blank_initial:
  en: "No initial value is given for {names}, so none of the initial values is used."
  id: "Nilai awal untuk {names} tidak diberikan, sehingga semua nilai awal tidak digunakan."
infected_completed:
  en: "The infection also passes through {names}, which the file does not list as infected. R₀ takes that into account."
  id: "Infeksi juga berlanjut melalui {names}, yang tidak tercantum sebagai kompartemen terinfeksi dalam berkas. Hal ini sudah diperhitungkan dalam R₀."
changed_term:
  en: "The term {leaves} leaves {source}, but {arrives} arrives in {target}. The equations are used as they stand."
  id: "Suku {leaves} keluar dari {source}, tetapi yang masuk ke {target} adalah {arrives}. Persamaannya digunakan apa adanya."
unpaid_inflow:
  en: "The term {arrives} arrives in {target}, but leaves no compartment. The equations are used as they stand."
  id: "Suku {arrives} masuk ke {target}, tetapi tidak keluar dari kompartemen mana pun. Persamaannya digunakan apa adanya."
lost_outflow:
  en: "The term {leaves} leaves {source}, but arrives in no compartment. The equations are used as they stand."
  id: "Suku {leaves} keluar dari {source}, tetapi tidak masuk ke kompartemen mana pun. Persamaannya digunakan apa adanya."
