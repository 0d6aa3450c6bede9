conductors:
  Our 100: {source: Invented for this test, z1: 0.27+j0.35 ohm/km, z0: 0.42+j1.6 ohm/km, ampacity: 300 A}
