two:
  en: "{first} {second}"
  id: "{first} {second}"
out_of_service:
  en: "{device} is on an element that is out of service in this scenario."
  id: "{device} berada pada elemen yang tidak beroperasi dalam skenario ini."
sees_none:
  en: "No {type} fault sends any current through this device."
  id: "Tidak ada gangguan {type} yang mengalirkan arus melalui pengaman ini."
too_high:
  en: "No point can give {current:A}: for a {type} fault this device sees at most {high:A}. Check the fault type, that the current is in primary amperes, and the source's fault level."
  id: "Tidak ada titik yang dapat menghasilkan {current:A}: untuk gangguan {type} pengaman ini merasakan paling besar {high:A}. Periksa jenis gangguan, apakah arus dalam ampere primer, dan daya hubung singkat sumber."
no_point:
  en: "No point can give {current:A}: for a {type} fault this device sees from {low:A} to {high:A}. Check the fault type and that the current is in primary amperes. A fault with more resistance than the study's fault_resistance draws less, and needs phasors."
  id: "Tidak ada titik yang dapat menghasilkan {current:A}: untuk gangguan {type} pengaman ini merasakan {low:A} sampai {high:A}. Periksa jenis gangguan dan apakah arus dalam ampere primer. Gangguan dengan tahanan di atas fault_resistance studi menghasilkan arus lebih kecil, dan memerlukan fasor."
flat:
  en: "The current cannot locate this fault: a {type} fault draws between {low:A} and {high:A} wherever it is. Phasors can: use --comtrade or --phasors."
  id: "Arus tidak dapat menentukan lokasi gangguan ini: gangguan {type} menghasilkan {low:A} sampai {high:A} di mana pun letaknya. Fasor dapat menentukannya: gunakan --comtrade atau --phasors."
lacking:
  en: "Some places cannot be searched, because the study lacks {fields}."
  id: "Sebagian lokasi tidak dapat dicari, karena studi tidak memuat {fields}."
range_cases:
  en: The range runs from the min case to the max case, for a bolted fault.
  id: Rentang mencakup kondisi min sampai kondisi maks, untuk gangguan tanpa tahanan.
range_earth:
  en: The range runs from the min case to the max case, for a bolted fault. Through any resistance the fault is nearer; give the study a fault_resistance to allow for that.
  id: Rentang mencakup kondisi min sampai kondisi maks, untuk gangguan tanpa tahanan. Bila ada tahanan gangguan, lokasinya lebih dekat; isi fault_resistance pada studi untuk memperhitungkannya.
range_resistance:
  en: "The range covers the min and the max case, and a fault resistance of up to {resistance:ohm}."
  id: "Rentang mencakup kondisi min dan maks, serta tahanan gangguan sampai {resistance:ohm}."
coarse:
  en: "An error of 1 % in the current moves the point by {km:km}."
  id: "Galat arus 1 % menggeser titik sejauh {km:km}."
no_fault:
  en: "No fault is seen: the voltages and currents are those of a healthy feeder."
  id: "Tidak terlihat gangguan: tegangan dan arus menunjukkan penyulang yang sehat."
behind:
  en: "The fault is not ahead of this device: it lies behind it or on another feeder, or else the currents' polarity is reversed."
  id: "Gangguan tidak berada di depan pengaman ini: letaknya di belakang atau pada penyulang lain, atau polaritas arusnya terbalik."
no_line:
  en: "No line lies ahead of {device} and is fed through it alone. Use the record of the faulted line's own relay."
  id: "Tidak ada saluran di depan {device} yang disuplai hanya melaluinya. Gunakan rekaman rele pada saluran yang terganggu."
no_fit:
  en: "No point of the feeder fits these phasors. The fault may lie beyond a transformer; or else check the ratios, the order of the phases and the lines' impedances."
  id: "Tidak ada titik pada penyulang yang sesuai dengan fasor ini. Gangguan mungkin di balik trafo; atau periksa rasio, urutan fasa dan impedansi saluran."
no_fit_on_line:
  en: "No point of this device's own line fits these phasors, and current can also come from beyond it. Use the record of the next relay."
  id: "Tidak ada titik pada saluran pengaman ini yang sesuai dengan fasor ini, dan arus juga dapat datang dari seberangnya. Gunakan rekaman rele berikutnya."
meshed:
  en: "Current can also come from the far side, so only {element} is searched, with the study's share of the current. The far end's phasors make it exact."
  id: "Arus juga dapat datang dari sisi seberang, sehingga hanya {element} yang dicari, dengan pembagian arus menurut studi. Fasor ujung seberang membuatnya tepat."
load_end:
  en: "The load of {current:A} is taken to be at the feeder's end. The range also covers load that is spread along it (--load spread)."
  id: "Beban {current:A} dianggap berada di ujung penyulang. Rentang juga mencakup beban yang tersebar sepanjang saluran (--load spread)."
load_spread:
  en: "The load of {current:A} is taken to be spread along the feeder. The range also covers load at its end (--load end)."
  id: "Beban {current:A} dianggap tersebar sepanjang penyulang. Rentang juga mencakup beban di ujungnya (--load end)."
range_z0:
  en: "The range covers an error of {percent:%} in the lines' Z0."
  id: "Rentang mencakup galat {percent:%} pada Z0 saluran."
both_ends:
  en: "Located from both ends, so the distance does not depend on Z0, or on the load beyond the far end."
  id: "Ditentukan dari kedua ujung, sehingga jaraknya tidak bergantung pada Z0 atau beban setelah ujung seberang."
on_a_branch:
  en: "The two ends point to a junction, so the lines that branch from it are searched from this end."
  id: "Kedua ujung menunjuk ke percabangan, sehingga saluran yang bercabang di sana dicari dari ujung ini."
ends_disagree:
  en: "The two ends' phasors fit no fault between them. Check that the far end's currents are those that flow into the line, and that its phases are in the same order."
  id: "Fasor kedua ujung tidak sesuai dengan gangguan mana pun di antaranya. Periksa bahwa arus ujung seberang adalah arus yang masuk ke saluran, dan urutan fasanya sama."
distorted:
  en: "The current is distorted by {percent:%}, as from a saturated CT or an arc: the distance is less certain."
  id: "Arus terdistorsi {percent:%}, seperti akibat CT jenuh atau busur api: jaraknya kurang pasti."
displayed:
  en: "{device} displays {current:A} for a {type} fault."
  id: "{device} menampilkan {current:A} untuk gangguan {type}."
measured:
  en: "{device} measured a {type} fault on phase {phases}, of {current:A}."
  id: "{device} mengukur gangguan {type} pada fasa {phases}, sebesar {current:A}."
started:
  en: "It starts {start:s} into the record."
  id: "Gangguan mulai {start:s} setelah awal rekaman."
lasted:
  en: "It starts {start:s} into the record, and its current stops {duration:s} later."
  id: "Gangguan mulai {start:s} setelah awal rekaman, dan arusnya berhenti {duration:s} kemudian."
found:
  en: "The fault is {place}."
  id: "Gangguan berada {place}."
several:
  en: "The measurement fits {count} places:"
  id: "Hasil ukur sesuai dengan {count} lokasi:"
on_line:
  en: "on {element}, {km:km} from {bus}"
  id: "pada {element}, {km:km} dari {bus}"
between:
  en: "{place} (between {low:km} and {high:km})"
  id: "{place} (antara {low:km} dan {high:km})"
through:
  en: "{place}, through {resistance:ohm}"
  id: "{place}, dengan tahanan gangguan {resistance:ohm}"
expected:
  en: "What should happen for {fault}:"
  id: "Yang seharusnya terjadi untuk {fault}:"
stated_only:
  en: The study has no source, so only the places that its stated_faults cover can be searched.
  id: Studi tidak memiliki sumber, sehingga hanya lokasi yang tercakup dalam stated_faults yang dapat dicari.
