file: {en: Study file, id: Berkas studi}
profile: {en: Profile, id: Profil}
tool: {en: Tool, id: Perangkat lunak}
sign_name: {en: Name, id: Nama}
sign_position: {en: Position, id: Jabatan}
sign_date: {en: Date, id: Tanggal}
sign_signature: {en: Signature, id: Tanda tangan}
