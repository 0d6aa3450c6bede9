# Bare AAAC at 20 kV. Two misprints of the reprint are corrected, since every other row has
# R0 = R1 + 0.148 and X0 = X1 + 1.2875: it has R1 = 0.3096 for 95 mm² and X0 = 1.6324 for 120 mm².
#
# We have no source for the adiabatic k of bare AAAC, so it is derived:
#   k = √(c·d ÷ (ρ20·α) × ln((1 + α(θ2 − 20)) ÷ (1 + α(θ1 − 20))))
#   ρ20 = 0.03226 ohm·mm²/m, which is R1 × area in the table (2.0161 ohm/km × 16 mm²)
#   assumed for the alloy: c = 910 J/(kg·K), d = 2700 kg/m³, α = 0.0036 /K
#   assumed rise: from θ1 = 80 °C in service to θ2 = 200 °C
#   k = √(2.457e6 ÷ 1.1614e-10 × ln(1.648 ÷ 1.216)) = 80.2e6 A·√s/m², taken as 80 A·√s/mm²
conductors:
  AAAC 16:
    <<: &aaac
      source: >-
        SPLN 64:1985 as reprinted in Putra (2015), appendix II.3; k derived for an assumed rise from 80 to 200 °C
      adiabatic_k: 80
    area: 16 mm2
    z1: 2.0161+j0.4036 ohm/km
    z0: 2.1641+j1.6911 ohm/km
  AAAC 25:
    <<: *aaac
    area: 25 mm2
    z1: 1.2903+j0.3895 ohm/km
    z0: 1.4384+j1.6770 ohm/km
  AAAC 35:
    <<: *aaac
    area: 35 mm2
    z1: 0.9217+j0.3790 ohm/km
    z0: 1.0697+j1.6665 ohm/km
  AAAC 50:
    <<: *aaac
    area: 50 mm2
    z1: 0.6452+j0.3678 ohm/km
    z0: 0.7932+j1.6553 ohm/km
  AAAC 70:
    <<: *aaac
    area: 70 mm2
    z1: 0.4608+j0.3572 ohm/km
    z0: 0.6088+j1.6447 ohm/km
  AAAC 95:
    <<: *aaac
    area: 95 mm2
    z1: 0.3396+j0.3449 ohm/km
    z0: 0.4876+j1.6324 ohm/km
  AAAC 120:
    <<: *aaac
    area: 120 mm2
    z1: 0.2688+j0.3376 ohm/km
    z0: 0.4168+j1.6251 ohm/km
  AAAC 150:
    <<: *aaac
    area: 150 mm2
    z1: 0.2162+j0.3305 ohm/km
    z0: 0.3631+j1.6180 ohm/km
  AAAC 185:
    <<: *aaac
    area: 185 mm2
    z1: 0.1744+j0.3239 ohm/km
    z0: 0.3224+j1.6114 ohm/km
  AAAC 240:
    <<: *aaac
    area: 240 mm2
    z1: 0.1344+j0.3158 ohm/km
    z0: 0.2824+j1.6034 ohm/km

  ACSR Partridge 135:
    source: &laksana Laksana, Arjana and Partha
    aliases: [ACSR Partridge, Partridge, ACSR 135]
    area: 135 mm2
    ampacity: 550 A
  TACSR 240:
    source: *laksana
    area: 240 mm2
    ampacity: 973 A
  ACCC Lisbon 310:
    source: *laksana
    aliases: [ACCC Lisbon, Lisbon, ACCC 310]
    area: 310 mm2
    ampacity: 1250 A

# A cable is named by one of these and its area, as in `XLPE Cu 240`. It brings no impedance or ampacity.
cables:
  XLPE Cu: {source: &usual The customary adiabatic k for this insulation and metal, adiabatic_k: 143}
  XLPE Al: {source: *usual, adiabatic_k: 94}
  PVC Cu: {source: *usual, adiabatic_k: 115}
  PVC Al: {source: *usual, adiabatic_k: 76}
