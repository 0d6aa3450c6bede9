load:
  en: "{multiple} × the load, {current:A}."
  id: "{multiple} × beban, {current:A}."
rated:
  en: "{multiple} × the rated current, {current:A}."
  id: "{multiple} × arus pengenal, {current:A}."
transformer:
  en: "{multiple} × the transformer's rated current, {current:A}."
  id: "{multiple} × arus pengenal trafo, {current:A}."
line_rating:
  en: "{multiple} × the line's rating, {current:A}."
  id: "{multiple} × kuat hantar arus saluran, {current:A}."
earth_fault:
  en: "{multiple} × the smallest earth fault that it must see, {current:A}."
  id: "{multiple} × gangguan tanah terkecil yang harus dirasakannya, {current:A}."
two_phase:
  en: "{multiple} × the smallest two-phase fault at the device, {current:A}."
  id: "{multiple} × gangguan dua fasa terkecil di pengaman itu, {current:A}."
next_device:
  en: "{multiple} × the largest fault at the next device, {current:A}."
  id: "{multiple} × gangguan terbesar di pengaman berikutnya, {current:A}."
as_next:
  en: "No lower than the pickup of {device}."
  id: "Tidak lebih rendah daripada setelan arus {device}."
first_time:
  en: "{time:s} for the largest fault at the device, {current:A}."
  id: "{time:s} untuk gangguan terbesar di pengaman itu, {current:A}."
graded:
  en: "{time:s} at {current:A}: {step:s} after {device} for a fault at that device."
  id: "{time:s} pada {current:A}: {step:s} setelah {device} untuk gangguan di pengaman itu."
line_time:
  en: "{time:s} for a fault at {place:%} of the line, {current:A}."
  id: "{time:s} untuk gangguan di {place:%} saluran, {current:A}."
instant:
  en: "It reaches no other device's zone, so it need not wait."
  id: "Tidak menjangkau zona pengaman lain, sehingga tidak perlu ditunda."
blocked:
  en: "Long enough for the blocking signal to arrive."
  id: "Cukup lama agar sinyal blocking tiba."
delayed:
  en: "{step:s} after {device}, into whose zone it reaches."
  id: "{step:s} setelah {device}, yang zonanya terjangkau."

no_load:
  en: "the study gives no `load`."
  id: "studi tidak memuat `load`."
no_ampacity:
  en: "the study gives no `ampacity` for {line}."
  id: "studi tidak memuat `ampacity` untuk {line}."
no_current:
  en: "the study's data does not give the fault current that it is set from."
  id: "data studi tidak memberikan arus gangguan yang menjadi dasarnya."
no_rule:
  en: "the method has no rule for this stage."
  id: "metode tidak memiliki aturan untuk elemen ini."
below_first:
  en: "the method's value lies below the pickup of {stage}."
  id: "nilai dari metode lebih rendah daripada setelan arus {stage}."
blind:
  en: "the fault that it is set from is below its pickup."
  id: "gangguan yang menjadi dasarnya lebih kecil daripada setelan arusnya."
locked:
  en: "the device is locked."
  id: "pengaman dikunci."
own_points:
  en: "the fuse has its own points, so the curve of another size is not known."
  id: "pelebur memiliki titik kurva sendiri, sehingga kurva ukuran lain tidak diketahui."
