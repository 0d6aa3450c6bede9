no_source:
  en: The study has no source or generator, so no fault current is computed.
  id: Studi ini tidak memiliki sumber atau generator, sehingga arus gangguan tidak dihitung.
classical:
  en: "Classical method (nominal voltage, no correction factors, no load)."
  id: "Metode klasik (tegangan nominal, tanpa faktor koreksi, tanpa beban)."
iec60909:
  en: "IEC 60909: c = {c_max:ratio} in the max case and {c_min:ratio} in the min case, in the sources' impedance too; no load."
  id: "IEC 60909: c = {c_max:ratio} pada kondisi maks dan {c_min:ratio} pada kondisi min, juga dalam impedansi sumber; tanpa beban."
low_voltage:
  en: "At 1 kV and below, c = {c_min:ratio} in the min case."
  id: "Pada 1 kV ke bawah, c = {c_min:ratio} pada kondisi min."
k_t:
  en: "K_T, in the max case only: {factors:list}."
  id: "K_T, hanya pada kondisi maks: {factors:list}."
k_g:
  en: "K_G, in both cases: {factors:list}."
  id: "K_G, pada kedua kondisi: {factors:list}."
factor:
  en: "{value} for {name}"
  id: "{value} untuk {name}"
hot:
  en: "In the min case, conductors are at {celsius} °C: their resistance is {factor} times the given value."
  id: "Pada kondisi min, suhu penghantar {celsius} °C: resistansinya {factor} kali nilai yang diberikan."
pure_reactance:
  en: "Pure reactance (no x_over_r): {names}."
  id: "Reaktansi murni (tanpa x_over_r): {names}."
r_over_x:
  en: "R/X = {value} (no x_over_r): {names}."
  id: "R/X = {value} (tanpa x_over_r): {names}."
min_level:
  en: "Min = max (no min_fault_level): {names}."
  id: "Daya hubung singkat min sama dengan maks (tanpa min_fault_level): {names}."
source_z0:
  en: "Z0 = Z1 (no earth_fault_level): {names}."
  id: "Z0 = Z1 (tanpa earth_fault_level): {names}."
min_z0:
  en: "The min case keeps the max case's Z0/Z1: {names}."
  id: "Kondisi min memakai Z0/Z1 kondisi maks: {names}."
x0_over_x1:
  en: "X0 = {value} × X1 from the LV side (no x0_over_x1): {names}."
  id: "X0 = {value} × X1 dari sisi sekunder (tanpa x0_over_x1): {names}."
solid:
  en: "LV neutral solidly earthed: {names}."
  id: "Netral sekunder ditanahkan langsung: {names}."
hv_solid:
  en: "HV neutral solidly earthed: {names}."
  id: "Netral primer ditanahkan langsung: {names}."
hv_solid_x0_over_x1:
  en: "HV neutral solidly earthed, with X0 = {value} × X1 from that side: {names}."
  id: "Netral primer ditanahkan langsung, dengan X0 = {value} × X1 dari sisi itu: {names}."
hv_x0_over_x1:
  en: "X0 = {value} × X1 from the HV side: {names}."
  id: "X0 = {value} × X1 dari sisi primer: {names}."
generator_x2:
  en: "X2 = Xd (no x2): {names}."
  id: "X2 = Xd (tanpa x2): {names}."
generator_x0:
  en: "X0 = Xd (no x0): {names}."
  id: "X0 = Xd (tanpa x0): {names}."
generator_solid:
  en: "Generator solidly earthed (no neutral): {names}."
  id: "Generator ditanahkan langsung (tanpa neutral): {names}."
power_factor:
  en: "Power factor {value} in K_G (no power_factor): {names}."
  id: "Faktor daya {value} dalam K_G (tanpa power_factor): {names}."
motors:
  en: "Motors feed their locked-rotor current, in the max case only: {names}."
  id: "Motor menyumbang arus rotor terkunci, hanya pada kondisi maks: {names}."
no_capacitance:
  en: "No capacitance to earth (no c0): {names}."
  id: "Tanpa kapasitansi ke tanah (tanpa c0): {names}."
