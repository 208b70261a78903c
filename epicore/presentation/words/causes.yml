# Why a printed result differs from ours. A cause is what reproduces the printed digits, not what the authors did.
cut_off: {en: Cut off instead of rounded., id: "Dipotong, bukan dibulatkan."}
rounded_inputs:
  en: "Within the ±{value} that the rounding of {names} allows."
  id: "Masih dalam ±{value} akibat pembulatan {names}."
rounded_intermediate:
  en: "The rounded {name}, {printed}, gives {value}."
  id: "{name} yang sudah dibulatkan, yaitu {printed}, menghasilkan {value}."
linear_estimate:
  en: "A linear estimate, the index times the change, gives {value}; ours is the exact effect."
  id: "Hampiran linear, yaitu indeks dikali perubahan, menghasilkan {value}; nilai kami adalah efek eksaknya."
misprinted_formula:
  en: "The formula as printed ({name}), which differs from the derived one, gives {value}."
  id: "Rumus sebagaimana tercetak ({name}), yang berbeda dari hasil penurunan, menghasilkan {value}."
other_scenario:
  en: "Another scenario’s parameters ({name}) give {value}."
  id: "Parameter skenario lain ({name}) menghasilkan {value}."
sign: {en: The sign is reversed., id: Tandanya terbalik.}
power_of_ten: {en: "The digits agree, but the printed value is {value} times ours.", id: "Angkanya sama, tetapi nilai tercetak {value} kali nilai kami."}
rounded_up: {en: Rounded up instead of to the nearest digit., id: "Dibulatkan ke atas, bukan ke angka terdekat."}
one_digit: {en: "One digit differs, as in a typing slip.", id: "Satu angka berbeda, seperti salah ketik."}
unknown: {en: Cause unknown., id: Penyebab tidak diketahui.}
undefined: {en: "It has no value: {reason}.", id: "Nilainya tidak ada: {reason}."}
missing: {en: "Missing from the text: {missing}.", id: "Tidak ada dalam teks: {missing}."}
no_point: {en: No tested point meets its conditions., id: Tidak ada titik uji yang memenuhi syaratnya.}
false_here: {en: It does not hold at the paper’s own values., id: Tidak berlaku pada nilai parameter makalah itu sendiri.}
false_somewhere: {en: There is a counterexample., id: Terdapat contoh penyangkal.}
wrong_sign: {en: "The term {a} has the wrong sign.", id: "Tanda suku {a} terbalik."}
extra_term: {en: "The term {a} does not belong.", id: "Suku {a} seharusnya tidak ada."}
wrong_symbol: {en: "It has {a} where {b} belongs.", id: "Tertulis {a}, seharusnya {b}."}
missing_term: {en: "A term {a} is missing.", id: "Kurang suku {a}."}
missing_factor: {en: "A factor {a} is missing.", id: "Kurang faktor {a}."}
