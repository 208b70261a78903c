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
rate_without_source:
  en: "The flow out of {source} has the rate {rate}, which goes on when {source} is empty."
  id: "Aliran keluar dari {source} memiliki laju {rate}, yang tetap berlangsung meskipun {source} kosong."
not_a_threshold:
  en: "No R₀ is given, because the next-generation matrix and the stability of the disease-free state disagree on whether an outbreak can start."
  id: "R₀ tidak diberikan karena matriks generasi berikutnya dan kestabilan titik bebas penyakit tidak sejalan dalam menentukan apakah wabah dapat terjadi."
unmarked_infection:
  en: "No R₀ is given, because the infected multiply even without the flows that count as new infections."
  id: "R₀ tidak diberikan karena jumlah yang terinfeksi bertambah bahkan tanpa aliran yang dihitung sebagai infeksi baru."
assumed_total:
  en: "No initial values are given, so a population that stays constant is taken to total {names}."
  id: "Nilai awal tidak diberikan, sehingga total populasi yang konstan dianggap sama dengan {names}."
far_from_start:
  en: "R₀ is taken at the disease-free state, where {name} is {there}, but the run starts with {name} at {start}. R₀ therefore need not describe how the run begins."
  id: "R₀ dihitung pada titik bebas penyakit, dengan {name} sebesar {there}, sedangkan simulasi dimulai dengan {name} sebesar {start}. Karena itu, R₀ belum tentu menggambarkan awal simulasi."
