# All 128 words of the ten-bit code, as edition 16 prints them, each as the ECC of a call.
version: 1
source: text
tags: [code]
vectors:
  - id: m493/word
    title: Ten-bit code
    like: m493/individual
    clauses: [A1/1.1.1, A1/T1, A1/1.1, A1/10.2]
    note: The sender's identity is chosen so that the ECC is the word under test.
    hf:
      # These frequencies give the same ECC as the VHF call.
      set: {14: 04 14 60 04 14 89}
      meaning: {rx_khz: 4146.0, tx_khz: 4148.9}
    each:
      - {id: 0, title: symbol 0, set: {9: 00 56}, meaning: {from: "217300569"}, ecc: 0, words: {ecc: BBBBBBBYYY}}
      - {id: 1, title: symbol 1, set: {9: 37 28}, meaning: {from: "217337289"}, ecc: 1, words: {ecc: YBBBBBBYYB}}
      - {id: 2, title: symbol 2, set: {9: 88 98}, meaning: {from: "217388989"}, ecc: 2, words: {ecc: BYBBBBBYYB}}
      - {id: 3, title: symbol 3, set: {9: 11 48}, meaning: {from: "217311489"}, ecc: 3, words: {ecc: YYBBBBBYBY}}
      - {id: 4, title: symbol 4, set: {9: 48 12}, meaning: {from: "217348129"}, ecc: 4, words: {ecc: BBYBBBBYYB}}
      - {id: 5, title: symbol 5, set: {9: 92 97}, meaning: {from: "217392979"}, ecc: 5, words: {ecc: YBYBBBBYBY}}
      - {id: 6, title: symbol 6, set: {9: 22 40}, meaning: {from: "217322409"}, ecc: 6, words: {ecc: BYYBBBBYBY}}
      - {id: 7, title: symbol 7, set: {9: 59 04}, meaning: {from: "217359049"}, ecc: 7, words: {ecc: YYYBBBBYBB}}
      - {id: 8, title: symbol 8, set: {9: 96 80}, meaning: {from: "217396809"}, ecc: 8, words: {ecc: BBBYBBBYYB}}
      - {id: 9, title: symbol 9, set: {9: 33 16}, meaning: {from: "217333169"}, ecc: 9, words: {ecc: YBBYBBBYBY}}
      - {id: 10, title: symbol 10, set: {9: 80 98}, meaning: {from: "217380989"}, ecc: 10, words: {ecc: BYBYBBBYBY}}
      - {id: 11, title: symbol 11, set: {9: 07 52}, meaning: {from: "217307529"}, ecc: 11, words: {ecc: YYBYBBBYBB}}
      - {id: 12, title: symbol 12, set: {9: 44 24}, meaning: {from: "217344249"}, ecc: 12, words: {ecc: BBYYBBBYBY}}
      - {id: 13, title: symbol 13, set: {9: 84 97}, meaning: {from: "217384979"}, ecc: 13, words: {ecc: YBYYBBBYBB}}
      - {id: 14, title: symbol 14, set: {9: 18 36}, meaning: {from: "217318369"}, ecc: 14, words: {ecc: BYYYBBBYBB}}
      - {id: 15, title: symbol 15, set: {9: 55 00}, meaning: {from: "217355009"}, ecc: 15, words: {ecc: YYYYBBBBYY}}
      - {id: 16, title: symbol 16, set: {9: 96 72}, meaning: {from: "217396729"}, ecc: 16, words: {ecc: BBBBYBBYYB}}
      - {id: 17, title: symbol 17, set: {9: 29 52}, meaning: {from: "217329529"}, ecc: 17, words: {ecc: YBBBYBBYBY}}
      - {id: 18, title: symbol 18, set: {9: 72 98}, meaning: {from: "217372989"}, ecc: 18, words: {ecc: BYBBYBBYBY}}
      - {id: 19, title: symbol 19, set: {9: 03 40}, meaning: {from: "217303409"}, ecc: 19, words: {ecc: YYBBYBBYBB}}
      - {id: 20, title: symbol 20, set: {9: 40 04}, meaning: {from: "217340049"}, ecc: 20, words: {ecc: BBYBYBBYBY}}
      - {id: 21, title: symbol 21, set: {9: 77 96}, meaning: {from: "217377969"}, ecc: 21, words: {ecc: YBYBYBBYBB}}
      - {id: 22, title: symbol 22, set: {9: 14 32}, meaning: {from: "217314329"}, ecc: 22, words: {ecc: BYYBYBBYBB}}
      - {id: 23, title: symbol 23, set: {9: 51 28}, meaning: {from: "217351289"}, ecc: 23, words: {ecc: YYYBYBBBYY}}
      - {id: 24, title: symbol 24, set: {9: 96 64}, meaning: {from: "217396649"}, ecc: 24, words: {ecc: BBBYYBBYBY}}
      - {id: 25, title: symbol 25, set: {9: 25 56}, meaning: {from: "217325569"}, ecc: 25, words: {ecc: YBBYYBBYBB}}
      - {id: 26, title: symbol 26, set: {9: 62 28}, meaning: {from: "217362289"}, ecc: 26, words: {ecc: BYBYYBBYBB}}
      - {id: 27, title: symbol 27, set: {9: 99 64}, meaning: {from: "217399649"}, ecc: 27, words: {ecc: YYBYYBBBYY}}
      - {id: 28, title: symbol 28, set: {9: 36 00}, meaning: {from: "217336009"}, ecc: 28, words: {ecc: BBYYYBBYBB}}
      - {id: 29, title: symbol 29, set: {9: 96 69}, meaning: {from: "217396699"}, ecc: 29, words: {ecc: YBYYYBBBYY}}
      - {id: 30, title: symbol 30, set: {9: 10 44}, meaning: {from: "217310449"}, ecc: 30, words: {ecc: BYYYYBBBYY}}
      - {id: 31, title: symbol 31, set: {9: 47 08}, meaning: {from: "217347089"}, ecc: 31, words: {ecc: YYYYYBBBYB}}
      - {id: 32, title: symbol 32, set: {9: 84 76}, meaning: {from: "217384769"}, ecc: 32, words: {ecc: BBBBBYBYYB}}
      - {id: 33, title: symbol 33, set: {9: 21 12}, meaning: {from: "217321129"}, ecc: 33, words: {ecc: YBBBBYBYBY}}
      - {id: 34, title: symbol 34, set: {9: 58 32}, meaning: {from: "217358329"}, ecc: 34, words: {ecc: BYBBBYBYBY}}
      - {id: 35, title: symbol 35, set: {9: 95 68}, meaning: {from: "217395689"}, ecc: 35, words: {ecc: YYBBBYBYBB}}
      - {id: 36, title: symbol 36, set: {9: 32 60}, meaning: {from: "217332609"}, ecc: 36, words: {ecc: BBYBBYBYBY}}
      - {id: 37, title: symbol 37, set: {9: 69 88}, meaning: {from: "217369889"}, ecc: 37, words: {ecc: YBYBBYBYBB}}
      - {id: 38, title: symbol 38, set: {9: 06 24}, meaning: {from: "217306249"}, ecc: 38, words: {ecc: BYYBBYBYBB}}
      - {id: 39, title: symbol 39, set: {9: 43 52}, meaning: {from: "217343529"}, ecc: 39, words: {ecc: YYYBBYBBYY}}
      - {id: 40, title: symbol 40, set: {9: 80 64}, meaning: {from: "217380649"}, ecc: 40, words: {ecc: BBBYBYBYBY}}
      - {id: 41, title: symbol 41, set: {9: 17 00}, meaning: {from: "217317009"}, ecc: 41, words: {ecc: YBBYBYBYBB}}
      - {id: 42, title: symbol 42, set: {9: 54 36}, meaning: {from: "217354369"}, ecc: 42, words: {ecc: BYBYBYBYBB}}
      - {id: 43, title: symbol 43, set: {9: 91 72}, meaning: {from: "217391729"}, ecc: 43, words: {ecc: YYBYBYBBYY}}
      - {id: 44, title: symbol 44, set: {9: 28 08}, meaning: {from: "217328089"}, ecc: 44, words: {ecc: BBYYBYBYBB}}
      - {id: 45, title: symbol 45, set: {9: 65 84}, meaning: {from: "217365849"}, ecc: 45, words: {ecc: YBYYBYBBYY}}
      - {id: 46, title: symbol 46, set: {9: 02 20}, meaning: {from: "217302209"}, ecc: 46, words: {ecc: BYYYBYBBYY}}
      - {id: 47, title: symbol 47, set: {9: 39 48}, meaning: {from: "217339489"}, ecc: 47, words: {ecc: YYYYBYBBYB}}
      - {id: 48, title: symbol 48, set: {9: 76 68}, meaning: {from: "217376689"}, ecc: 48, words: {ecc: BBBBYYBYBY}}
      - {id: 49, title: symbol 49, set: {9: 13 04}, meaning: {from: "217313049"}, ecc: 49, words: {ecc: YBBBYYBYBB}}
      - {id: 50, title: symbol 50, set: {9: 50 56}, meaning: {from: "217350569"}, ecc: 50, words: {ecc: BYBBYYBYBB}}
      - {id: 51, title: symbol 51, set: {9: 87 92}, meaning: {from: "217387929"}, ecc: 51, words: {ecc: YYBBYYBBYY}}
      - {id: 52, title: symbol 52, set: {9: 24 20}, meaning: {from: "217324209"}, ecc: 52, words: {ecc: BBYBYYBYBB}}
      - {id: 53, title: symbol 53, set: {9: 61 48}, meaning: {from: "217361489"}, ecc: 53, words: {ecc: YBYBYYBBYY}}
      - {id: 54, title: symbol 54, set: {9: 00 14}, meaning: {from: "217300149"}, ecc: 54, words: {ecc: BYYBYYBBYY}}
      - {id: 55, title: symbol 55, set: {9: 35 44}, meaning: {from: "217335449"}, ecc: 55, words: {ecc: YYYBYYBBYB}}
      - {id: 56, title: symbol 56, set: {9: 72 72}, meaning: {from: "217372729"}, ecc: 56, words: {ecc: BBBYYYBYBB}}
      - {id: 57, title: symbol 57, set: {9: 09 08}, meaning: {from: "217309089"}, ecc: 57, words: {ecc: YBBYYYBBYY}}
      - {id: 58, title: symbol 58, set: {9: 46 44}, meaning: {from: "217346449"}, ecc: 58, words: {ecc: BYBYYYBBYY}}
      - {id: 59, title: symbol 59, set: {9: 83 80}, meaning: {from: "217383809"}, ecc: 59, words: {ecc: YYBYYYBBYB}}
      - {id: 60, title: symbol 60, set: {9: 20 16}, meaning: {from: "217320169"}, ecc: 60, words: {ecc: BBYYYYBBYY}}
      - {id: 61, title: symbol 61, set: {9: 57 60}, meaning: {from: "217357609"}, ecc: 61, words: {ecc: YBYYYYBBYB}}
      - {id: 62, title: symbol 62, set: {9: 94 88}, meaning: {from: "217394889"}, ecc: 62, words: {ecc: BYYYYYBBYB}}
      - {id: 63, title: symbol 63, set: {9: 31 24}, meaning: {from: "217331249"}, ecc: 63, words: {ecc: YYYYYYBBBY}}
      - {id: 64, title: symbol 64, set: {9: 68 60}, meaning: {from: "217368609"}, ecc: 64, words: {ecc: BBBBBBYYYB}}
      - {id: 65, title: symbol 65, set: {9: 24 97}, meaning: {from: "217324979"}, ecc: 65, words: {ecc: YBBBBBYYBY}}
      - {id: 66, title: symbol 66, set: {9: 42 80}, meaning: {from: "217342809"}, ecc: 66, words: {ecc: BYBBBBYYBY}}
      - {id: 67, title: symbol 67, set: {9: 79 52}, meaning: {from: "217379529"}, ecc: 67, words: {ecc: YYBBBBYYBB}}
      - {id: 68, title: symbol 68, set: {9: 28 96}, meaning: {from: "217328969"}, ecc: 68, words: {ecc: BBYBBBYYBY}}
      - {id: 69, title: symbol 69, set: {9: 53 72}, meaning: {from: "217353729"}, ecc: 69, words: {ecc: YBYBBBYYBB}}
      - {id: 70, title: symbol 70, set: {9: 90 36}, meaning: {from: "217390369"}, ecc: 70, words: {ecc: BYYBBBYYBB}}
      - {id: 71, title: symbol 71, set: {9: 28 99}, meaning: {from: "217328999"}, ecc: 71, words: {ecc: YYYBBBYBYY}}
      - {id: 72, title: symbol 72, set: {9: 64 48}, meaning: {from: "217364489"}, ecc: 72, words: {ecc: BBBYBBYYBY}}
      - {id: 73, title: symbol 73, set: {9: 16 97}, meaning: {from: "217316979"}, ecc: 73, words: {ecc: YBBYBBYYBB}}
      - {id: 74, title: symbol 74, set: {9: 38 84}, meaning: {from: "217338849"}, ecc: 74, words: {ecc: BYBYBBYYBB}}
      - {id: 75, title: symbol 75, set: {9: 75 56}, meaning: {from: "217375569"}, ecc: 75, words: {ecc: YYBYBBYBYY}}
      - {id: 76, title: symbol 76, set: {9: 20 96}, meaning: {from: "217320969"}, ecc: 76, words: {ecc: BBYYBBYYBB}}
      - {id: 77, title: symbol 77, set: {9: 49 68}, meaning: {from: "217349689"}, ecc: 77, words: {ecc: YBYYBBYBYY}}
      - {id: 78, title: symbol 78, set: {9: 86 32}, meaning: {from: "217386329"}, ecc: 78, words: {ecc: BYYYBBYBYY}}
      - {id: 79, title: symbol 79, set: {9: 23 96}, meaning: {from: "217323969"}, ecc: 79, words: {ecc: YYYYBBYBYB}}
      - {id: 80, title: symbol 80, set: {9: 60 84}, meaning: {from: "217360849"}, ecc: 80, words: {ecc: BBBBYBYYBY}}
      - {id: 81, title: symbol 81, set: {9: 97 08}, meaning: {from: "217397089"}, ecc: 81, words: {ecc: YBBBYBYYBB}}
      - {id: 82, title: symbol 82, set: {9: 34 72}, meaning: {from: "217334729"}, ecc: 82, words: {ecc: BYBBYBYYBB}}
      - {id: 83, title: symbol 83, set: {9: 71 44}, meaning: {from: "217371449"}, ecc: 83, words: {ecc: YYBBYBYBYY}}
      - {id: 84, title: symbol 84, set: {9: 12 96}, meaning: {from: "217312969"}, ecc: 84, words: {ecc: BBYBYBYYBB}}
      - {id: 85, title: symbol 85, set: {9: 45 64}, meaning: {from: "217345649"}, ecc: 85, words: {ecc: YBYBYBYBYY}}
      - {id: 86, title: symbol 86, set: {9: 82 60}, meaning: {from: "217382609"}, ecc: 86, words: {ecc: BYYBYBYBYY}}
      - {id: 87, title: symbol 87, set: {9: 32 79}, meaning: {from: "217332799"}, ecc: 87, words: {ecc: YYYBYBYBYB}}
      - {id: 88, title: symbol 88, set: {9: 56 88}, meaning: {from: "217356889"}, ecc: 88, words: {ecc: BBBYYBYYBB}}
      - {id: 89, title: symbol 89, set: {9: 93 60}, meaning: {from: "217393609"}, ecc: 89, words: {ecc: YBBYYBYBYY}}
      - {id: 90, title: symbol 90, set: {9: 32 66}, meaning: {from: "217332669"}, ecc: 90, words: {ecc: BYBYYBYBYY}}
      - {id: 91, title: symbol 91, set: {9: 67 32}, meaning: {from: "217367329"}, ecc: 91, words: {ecc: YYBYYBYBYB}}
      - {id: 92, title: symbol 92, set: {9: 04 96}, meaning: {from: "217304969"}, ecc: 92, words: {ecc: BBYYYBYBYY}}
      - {id: 93, title: symbol 93, set: {9: 41 76}, meaning: {from: "217341769"}, ecc: 93, words: {ecc: YBYYYBYBYB}}
      - {id: 94, title: symbol 94, set: {9: 78 40}, meaning: {from: "217378409"}, ecc: 94, words: {ecc: BYYYYBYBYB}}
      - {id: 95, title: symbol 95, set: {9: 32 71}, meaning: {from: "217332719"}, ecc: 95, words: {ecc: YYYYYBYBBY}}
      - {id: 96, title: symbol 96, set: {9: 56 96}, meaning: {from: "217356969"}, ecc: 96, words: {ecc: BBBBBYYYBY}}
      - {id: 97, title: symbol 97, set: {9: 89 00}, meaning: {from: "217389009"}, ecc: 97, words: {ecc: YBBBBYYYBB}}
      - {id: 98, title: symbol 98, set: {9: 26 64}, meaning: {from: "217326649"}, ecc: 98, words: {ecc: BYBBBYYYBB}}
      - {id: 99, title: symbol 99, set: {9: 64 27}, meaning: {from: "217364279"}, ecc: 99, words: {ecc: YYBBBYYBYY}}
      - {id: 100, title: symbol 100, set: {9: 00 92}, meaning: {from: "217300929"}, ecc: 100, words: {ecc: BBYBBYYYBB}}
      - {id: 101, title: symbol 101, set: {9: 60 97}, meaning: {from: "217360979"}, ecc: 101, words: {ecc: YBYBBYYBYY}}
      - {id: 102, title: symbol 102, set: {9: 74 20}, meaning: {from: "217374209"}, ecc: 102, words: {ecc: BYYBBYYBYY}}
      - {id: 103, title: symbol 103, set: {9: 11 84}, meaning: {from: "217311849"}, ecc: 103, words: {ecc: YYYBBYYBYB}}
      - {id: 104, title: symbol 104, set: {9: 48 96}, meaning: {from: "217348969"}, ecc: 104, words: {ecc: BBBYBYYYBB}}
      - {id: 105, title: symbol 105, set: {9: 85 04}, meaning: {from: "217385049"}, ecc: 105, words: {ecc: YBBYBYYBYY}}
      - {id: 106, title: symbol 106, set: {9: 22 68}, meaning: {from: "217322689"}, ecc: 106, words: {ecc: BYBYBYYBYY}}
      - {id: 107, title: symbol 107, set: {9: 64 19}, meaning: {from: "217364199"}, ecc: 107, words: {ecc: YYBYBYYBYB}}
      - {id: 108, title: symbol 108, set: {9: 96 52}, meaning: {from: "217396529"}, ecc: 108, words: {ecc: BBYYBYYBYY}}
      - {id: 109, title: symbol 109, set: {9: 52 97}, meaning: {from: "217352979"}, ecc: 109, words: {ecc: YBYYBYYBYB}}
      - {id: 110, title: symbol 110, set: {9: 70 16}, meaning: {from: "217370169"}, ecc: 110, words: {ecc: BYYYBYYBYB}}
      - {id: 111, title: symbol 111, set: {9: 07 80}, meaning: {from: "217307809"}, ecc: 111, words: {ecc: YYYYBYYBBY}}
      - {id: 112, title: symbol 112, set: {9: 64 08}, meaning: {from: "217364089"}, ecc: 112, words: {ecc: BBBBYYYYBB}}
      - {id: 113, title: symbol 113, set: {9: 81 24}, meaning: {from: "217381249"}, ecc: 113, words: {ecc: YBBBYYYBYY}}
      - {id: 114, title: symbol 114, set: {9: 18 88}, meaning: {from: "217318889"}, ecc: 114, words: {ecc: BYBBYYYBYY}}
      - {id: 115, title: symbol 115, set: {9: 64 11}, meaning: {from: "217364119"}, ecc: 115, words: {ecc: YYBBYYYBYB}}
      - {id: 116, title: symbol 116, set: {9: 92 16}, meaning: {from: "217392169"}, ecc: 116, words: {ecc: BBYBYYYBYY}}
      - {id: 117, title: symbol 117, set: {9: 29 80}, meaning: {from: "217329809"}, ecc: 117, words: {ecc: YBYBYYYBYB},
         clauses: [A1/10.2, A1/9, A1/T1], note: The ECC has the value of an EOS.}
      - {id: 118, title: symbol 118, set: {9: 66 12}, meaning: {from: "217366129"}, ecc: 118, words: {ecc: BYYBYYYBYB}}
      - {id: 119, title: symbol 119, set: {9: 03 76}, meaning: {from: "217303769"}, ecc: 119, words: {ecc: YYYBYYYBBY}}
      - {id: 120, title: symbol 120, set: {9: 64 00}, meaning: {from: "217364009"}, ecc: 120, words: {ecc: BBBYYYYBYY}}
      - {id: 121, title: symbol 121, set: {9: 77 12}, meaning: {from: "217377129"}, ecc: 121, words: {ecc: YBBYYYYBYB}}
      - {id: 122, title: symbol 122, set: {9: 14 76}, meaning: {from: "217314769"}, ecc: 122, words: {ecc: BYBYYYYBYB},
         clauses: [A1/10.2, A1/9, A1/T1], note: The ECC has the value of an EOS.}
      - {id: 123, title: symbol 123, set: {9: 64 03}, meaning: {from: "217364039"}, ecc: 123, words: {ecc: YYBYYYYBBY}}
      - {id: 124, title: symbol 124, set: {9: 88 28}, meaning: {from: "217388289"}, ecc: 124, words: {ecc: BBYYYYYBYB}}
      - {id: 125, title: symbol 125, set: {9: 25 92}, meaning: {from: "217325929"}, ecc: 125, words: {ecc: YBYYYYYBBY}}
      - {id: 126, title: symbol 126, set: {9: 64 06}, meaning: {from: "217364069"}, ecc: 126, words: {ecc: BYYYYYYBBY}}
      - {id: 127, title: symbol 127, set: {9: 99 36}, meaning: {from: "217399369"}, ecc: 127, words: {ecc: YYYYYYYBBB},
         clauses: [A1/10.2, A1/9, A1/T1], note: The ECC has the value of an EOS.}
