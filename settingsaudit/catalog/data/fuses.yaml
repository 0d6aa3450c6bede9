# Points are [multiple of the link's rating, time]. Each link has one curve, for melting and for clearing.
fuses:
  K:
    source: &opendss >-
      Generic link, from the curves that ship with OpenDSS. The ratings are the customary sizes of K and T
      links, a project default that is not checked against a standard or a maker's list
    aliases: [K link, Type K, Tipe K, Fuse link K]
    points: [[2, 300 s], [2.2, 20 s], [3, 4 s], [4, 1.3 s], [6, 0.41 s], [30, 0.02 s]]
    ratings: &sizes [1 A, 2 A, 3 A, 6 A, 8 A, 10 A, 12 A, 15 A, 20 A, 25 A, 30 A, 40 A, 50 A, 65 A, 80 A,
      100 A, 140 A, 200 A]
  T:
    source: *opendss
    aliases: [T link, Type T, Tipe T, Fuse link T]
    points: [[2, 300 s], [2.1, 100 s], [3, 10.1 s], [4, 4 s], [6, 1.4 s], [22, 0.1 s], [50, 0.02 s]]
    ratings: *sizes
