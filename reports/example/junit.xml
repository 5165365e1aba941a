<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="dsc-conformance" tests="169" skipped="5" failures="17" errors="0">
    <testsuite name="planted_decoder --band vhf --fault ecc-ignored {wav} (M.493-16, VHF)" tests="169" skipped="5" errors="0" failures="17">
        <testcase name="m493/automatic-ended/vhf@vhf" classname="M.493-16 A1/T4.10.1"/>
        <testcase name="m493/word/0@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/1@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/2@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/3@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/4@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/5@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/6@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/7@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/8@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/9@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/10@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/11@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/12@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/13@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/14@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/15@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/16@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/17@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/18@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/19@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/20@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/21@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/22@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/23@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/24@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/25@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/26@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/27@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/28@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/29@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/30@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/31@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/32@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/33@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/34@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/35@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/36@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/37@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/38@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/39@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/40@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/41@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/42@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/43@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/44@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/45@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/46@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/47@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/48@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/49@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/50@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/51@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/52@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/53@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/54@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/55@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/56@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/57@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/58@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/59@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/60@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/61@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/62@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/63@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/64@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/65@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/66@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/67@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/68@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/69@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/70@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/71@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/72@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/73@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/74@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/75@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/76@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/77@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/78@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/79@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/80@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/81@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/82@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/83@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/84@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/85@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/86@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/87@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/88@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/89@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/90@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/91@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/92@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/93@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/94@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/95@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/96@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/97@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/98@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/99@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/100@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/101@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/102@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/103@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/104@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/105@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/106@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/107@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/108@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/109@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/110@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/111@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/112@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/113@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/114@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/115@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/116@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/117@vhf" classname="M.493-16 A1/10.2"/>
        <testcase name="m493/word/118@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/119@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/120@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/121@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/122@vhf" classname="M.493-16 A1/10.2"/>
        <testcase name="m493/word/123@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/124@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/125@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/126@vhf" classname="M.493-16 A1/1.1.1"/>
        <testcase name="m493/word/127@vhf" classname="M.493-16 A1/10.2"/>
        <testcase name="m493/bits/alert@vhf" classname="M.493-16 A1/2.1"/>
        <testcase name="m493/bits/individual@vhf" classname="M.493-16 A1/2.1"/>
        <testcase name="m493/wrong-ecc/bit-1@vhf" classname="M.493-16 A1/10.1">
            <failure message="fail: The ECC is wrong: the call is given as valid" type="A1/10.1">  clause   A1/10.1: The ECC catches errors that the ten-bit code and time diversity let through.
  case     m493/wrong-ecc/bit-1@vhf (The ECC is wrong: in bit 1)
  sent     112 21 73 45 68 90 105 05 03 00 04 15 12 43 100 127 (ECC 70 in place of 71, 20 dots, 2 of its words altered)
  expected no valid call
  seen     a valid call
           &gt; {&quot;valid&quot;:true,&quot;rejected&quot;:false,&quot;call_type&quot;:&quot;distress-alert&quot;,&quot;format&quot;:112,&quot;from&quot;:&quot;217345689&quot;,&quot;nature&quot;:105,&quot;position&quot;:{&quot;lat&quot;:50.5,&quot;lon&quot;:4.25},&quot;time_utc&quot;:&quot;12:43&quot;,&quot;
  audio    evidence/m493/wrong-ecc/bit-1@vhf.wav
  rerun    dsc-conformance run --decoder &apos;planted_decoder --band vhf --fault ecc-ignored {wav}&apos; --band vhf --out example/rerun --case m493/wrong-ecc/bit-1@vhf</failure>
            <system-out>{&quot;valid&quot;:true,&quot;rejected&quot;:false,&quot;call_type&quot;:&quot;distress-alert&quot;,&quot;format&quot;:112,&quot;from&quot;:&quot;217345689&quot;,&quot;nature&quot;:105,&quot;position&quot;:{&quot;lat&quot;:50.5,&quot;lon&quot;:4.25},&quot;time_utc&quot;:&quot;12:43&quot;,&quot;follow_up&quot;:100,&quot;eos&quot;:127,&quot;symbols&quot;:[112,21,73,45,68,90,105,5,3,0,4,15,12,43,100,127]}</system-out>
        </testcase>
        <testcase name="m493/wrong-ecc/bit-2@vhf" classname="M.493-16 A1/10.1">
            <failure message="fail: The ECC is wrong: the call is given as valid" type="A1/10.1">  clause   A1/10.1: The ECC catches errors that the ten-bit code and time diversity let through.
  case     m493/wrong-ecc/bit-2@vhf (The ECC is wrong: in bit 2)
  sent     112 21 73 45 68 90 105 05 03 00 04 15 12 43 100 127 (ECC 69 in place of 71, 20 dots, 2 of its words altered)
  expected no valid call
  seen     a valid call
           &gt; {&quot;valid&quot;:true,&quot;rejected&quot;:false,&quot;call_type&quot;:&quot;distress-alert&quot;,&quot;format&quot;:112,&quot;from&quot;:&quot;217345689&quot;,&quot;nature&quot;:105,&quot;position&quot;:{&quot;lat&quot;:50.5,&quot;lon&quot;:4.25},&quot;time_utc&quot;:&quot;12:43&quot;,&quot;
  audio    evidence/m493/wrong-ecc/bit-2@vhf.wav
  rerun    dsc-conformance run --decoder &apos;planted_decoder --band vhf --fault ecc-ignored {wav}&apos; --band vhf --out example/rerun --case m493/wrong-ecc/bit-2@vhf</failure>
            <system-out>{&quot;valid&quot;:true,&quot;rejected&quot;:false,&quot;call_type&quot;:&quot;distress-alert&quot;,&quot;format&quot;:112,&quot;from&quot;:&quot;217345689&quot;,&quot;nature&quot;:105,&quot;position&quot;:{&quot;lat&quot;:50.5,&quot;lon&quot;:4.25},&quot;time_utc&quot;:&quot;12:43&quot;,&quot;follow_up&quot;:100,&quot;eos&quot;:127,&quot;symbols&quot;:[112,21,73,45,68,90,105,5,3,0,4,15,12,43,100,127]}</system-out>
        </testcase>
        <testcase name="m493/wrong-ecc/bit-3@vhf" classname="M.493-16 A1/10.1">
            <failure message="fail: The ECC is wrong: the call is given as valid" type="A1/10.1">  clause   A1/10.1: The ECC catches errors that the ten-bit code and time diversity let through.
  case     m493/wrong-ecc/bit-3@vhf (The ECC is wrong: in bit 3)
  sent     112 21 73 45 68 90 105 05 03 00 04 15 12 43 100 127 (ECC 67 in place of 71, 20 dots, 2 of its words altered)
  expected no valid call
  seen     a valid call
           &gt; {&quot;valid&quot;:true,&quot;rejected&quot;:false,&quot;call_type&quot;:&quot;distress-alert&quot;,&quot;format&quot;:112,&quot;from&quot;:&quot;217345689&quot;,&quot;nature&quot;:105,&quot;position&quot;:{&quot;lat&quot;:50.5,&quot;lon&quot;:4.25},&quot;time_utc&quot;:&quot;12:43&quot;,&quot;
  audio    evidence/m493/wrong-ecc/bit-3@vhf.wav
  rerun    dsc-conformance run --decoder &apos;planted_decoder --band vhf --fault ecc-ignored {wav}&apos; --band vhf --out example/rerun --case m493/wrong-ecc/bit-3@vhf</failure>
            <system-out>{&quot;valid&quot;:true,&quot;rejected&quot;:false,&quot;call_type&quot;:&quot;distress-alert&quot;,&quot;format&quot;:112,&quot;from&quot;:&quot;217345689&quot;,&quot;nature&quot;:105,&quot;position&quot;:{&quot;lat&quot;:50.5,&quot;lon&quot;:4.25},&quot;time_utc&quot;:&quot;12:43&quot;,&quot;follow_up&quot;:100,&quot;eos&quot;:127,&quot;symbols&quot;:[112,21,73,45,68,90,105,5,3,0,4,15,12,43,100,127]}</system-out>
        </testcase>
        <testcase name="m493/wrong-ecc/bit-4@vhf" classname="M.493-16 A1/10.1">
            <failure message="fail: The ECC is wrong: the call is given as valid" type="A1/10.1">  clause   A1/10.1: The ECC catches errors that the ten-bit code and time diversity let through.
  case     m493/wrong-ecc/bit-4@vhf (The ECC is wrong: in bit 4)
  sent     112 21 73 45 68 90 105 05 03 00 04 15 12 43 100 127 (ECC 79 in place of 71, 20 dots, 2 of its words altered)
  expected no valid call
  seen     a valid call
           &gt; {&quot;valid&quot;:true,&quot;rejected&quot;:false,&quot;call_type&quot;:&quot;distress-alert&quot;,&quot;format&quot;:112,&quot;from&quot;:&quot;217345689&quot;,&quot;nature&quot;:105,&quot;position&quot;:{&quot;lat&quot;:50.5,&quot;lon&quot;:4.25},&quot;time_utc&quot;:&quot;12:43&quot;,&quot;
  audio    evidence/m493/wrong-ecc/bit-4@vhf.wav
  rerun    dsc-conformance run --decoder &apos;planted_decoder --band vhf --fault ecc-ignored {wav}&apos; --band vhf --out example/rerun --case m493/wrong-ecc/bit-4@vhf</failure>
            <system-out>{&quot;valid&quot;:true,&quot;rejected&quot;:false,&quot;call_type&quot;:&quot;distress-alert&quot;,&quot;format&quot;:112,&quot;from&quot;:&quot;217345689&quot;,&quot;nature&quot;:105,&quot;position&quot;:{&quot;lat&quot;:50.5,&quot;lon&quot;:4.25},&quot;time_utc&quot;:&quot;12:43&quot;,&quot;follow_up&quot;:100,&quot;eos&quot;:127,&quot;symbols&quot;:[112,21,73,45,68,90,105,5,3,0,4,15,12,43,100,127]}</system-out>
        </testcase>
        <testcase name="m493/wrong-ecc/bit-5@vhf" classname="M.493-16 A1/10.1">
            <failure message="fail: The ECC is wrong: the call is given as valid" type="A1/10.1">  clause   A1/10.1: The ECC catches errors that the ten-bit code and time diversity let through.
  case     m493/wrong-ecc/bit-5@vhf (The ECC is wrong: in bit 5)
  sent     112 21 73 45 68 90 105 05 03 00 04 15 12 43 100 127 (ECC 87 in place of 71, 20 dots, 2 of its words altered)
  expected no valid call
  seen     a valid call
           &gt; {&quot;valid&quot;:true,&quot;rejected&quot;:false,&quot;call_type&quot;:&quot;distress-alert&quot;,&quot;format&quot;:112,&quot;from&quot;:&quot;217345689&quot;,&quot;nature&quot;:105,&quot;position&quot;:{&quot;lat&quot;:50.5,&quot;lon&quot;:4.25},&quot;time_utc&quot;:&quot;12:43&quot;,&quot;
  audio    evidence/m493/wrong-ecc/bit-5@vhf.wav
  rerun    dsc-conformance run --decoder &apos;planted_decoder --band vhf --fault ecc-ignored {wav}&apos; --band vhf --out example/rerun --case m493/wrong-ecc/bit-5@vhf</failure>
            <system-out>{&quot;valid&quot;:true,&quot;rejected&quot;:false,&quot;call_type&quot;:&quot;distress-alert&quot;,&quot;format&quot;:112,&quot;from&quot;:&quot;217345689&quot;,&quot;nature&quot;:105,&quot;position&quot;:{&quot;lat&quot;:50.5,&quot;lon&quot;:4.25},&quot;time_utc&quot;:&quot;12:43&quot;,&quot;follow_up&quot;:100,&quot;eos&quot;:127,&quot;symbols&quot;:[112,21,73,45,68,90,105,5,3,0,4,15,12,43,100,127]}</system-out>
        </testcase>
        <testcase name="m493/wrong-ecc/bit-6@vhf" classname="M.493-16 A1/10.1">
            <failure message="fail: The ECC is wrong: the call is given as valid" type="A1/10.1">  clause   A1/10.1: The ECC catches errors that the ten-bit code and time diversity let through.
  case     m493/wrong-ecc/bit-6@vhf (The ECC is wrong: in bit 6)
  sent     112 21 73 45 68 90 105 05 03 00 04 15 12 43 100 127 (ECC 103 in place of 71, 20 dots, 2 of its words altered)
  expected no valid call
  seen     a valid call
           &gt; {&quot;valid&quot;:true,&quot;rejected&quot;:false,&quot;call_type&quot;:&quot;distress-alert&quot;,&quot;format&quot;:112,&quot;from&quot;:&quot;217345689&quot;,&quot;nature&quot;:105,&quot;position&quot;:{&quot;lat&quot;:50.5,&quot;lon&quot;:4.25},&quot;time_utc&quot;:&quot;12:43&quot;,&quot;
  audio    evidence/m493/wrong-ecc/bit-6@vhf.wav
  rerun    dsc-conformance run --decoder &apos;planted_decoder --band vhf --fault ecc-ignored {wav}&apos; --band vhf --out example/rerun --case m493/wrong-ecc/bit-6@vhf</failure>
            <system-out>{&quot;valid&quot;:true,&quot;rejected&quot;:false,&quot;call_type&quot;:&quot;distress-alert&quot;,&quot;format&quot;:112,&quot;from&quot;:&quot;217345689&quot;,&quot;nature&quot;:105,&quot;position&quot;:{&quot;lat&quot;:50.5,&quot;lon&quot;:4.25},&quot;time_utc&quot;:&quot;12:43&quot;,&quot;follow_up&quot;:100,&quot;eos&quot;:127,&quot;symbols&quot;:[112,21,73,45,68,90,105,5,3,0,4,15,12,43,100,127]}</system-out>
        </testcase>
        <testcase name="m493/wrong-ecc/bit-7@vhf" classname="M.493-16 A1/10.1">
            <failure message="fail: The ECC is wrong: the call is given as valid" type="A1/10.1">  clause   A1/10.1: The ECC catches errors that the ten-bit code and time diversity let through.
  case     m493/wrong-ecc/bit-7@vhf (The ECC is wrong: in bit 7)
  sent     112 21 73 45 68 90 105 05 03 00 04 15 12 43 100 127 (ECC 07 in place of 71, 20 dots, 2 of its words altered)
  expected no valid call
  seen     a valid call
           &gt; {&quot;valid&quot;:true,&quot;rejected&quot;:false,&quot;call_type&quot;:&quot;distress-alert&quot;,&quot;format&quot;:112,&quot;from&quot;:&quot;217345689&quot;,&quot;nature&quot;:105,&quot;position&quot;:{&quot;lat&quot;:50.5,&quot;lon&quot;:4.25},&quot;time_utc&quot;:&quot;12:43&quot;,&quot;
  audio    evidence/m493/wrong-ecc/bit-7@vhf.wav
  rerun    dsc-conformance run --decoder &apos;planted_decoder --band vhf --fault ecc-ignored {wav}&apos; --band vhf --out example/rerun --case m493/wrong-ecc/bit-7@vhf</failure>
            <system-out>{&quot;valid&quot;:true,&quot;rejected&quot;:false,&quot;call_type&quot;:&quot;distress-alert&quot;,&quot;format&quot;:112,&quot;from&quot;:&quot;217345689&quot;,&quot;nature&quot;:105,&quot;position&quot;:{&quot;lat&quot;:50.5,&quot;lon&quot;:4.25},&quot;time_utc&quot;:&quot;12:43&quot;,&quot;follow_up&quot;:100,&quot;eos&quot;:127,&quot;symbols&quot;:[112,21,73,45,68,90,105,5,3,0,4,15,12,43,100,127]}</system-out>
        </testcase>
        <testcase name="m493/wrong-ecc/zero@vhf" classname="M.493-16 A1/10.1">
            <failure message="fail: The ECC is wrong: the call is given as valid" type="A1/10.1">  clause   A1/10.1: The ECC catches errors that the ten-bit code and time diversity let through.
  case     m493/wrong-ecc/zero@vhf (The ECC is wrong: it is zero)
  sent     112 21 73 45 68 90 105 05 03 00 04 15 12 43 100 127 (ECC 00 in place of 71, 20 dots, 2 of its words altered)
  expected no valid call
  seen     a valid call
           &gt; {&quot;valid&quot;:true,&quot;rejected&quot;:false,&quot;call_type&quot;:&quot;distress-alert&quot;,&quot;format&quot;:112,&quot;from&quot;:&quot;217345689&quot;,&quot;nature&quot;:105,&quot;position&quot;:{&quot;lat&quot;:50.5,&quot;lon&quot;:4.25},&quot;time_utc&quot;:&quot;12:43&quot;,&quot;
  audio    evidence/m493/wrong-ecc/zero@vhf.wav
  rerun    dsc-conformance run --decoder &apos;planted_decoder --band vhf --fault ecc-ignored {wav}&apos; --band vhf --out example/rerun --case m493/wrong-ecc/zero@vhf</failure>
            <system-out>{&quot;valid&quot;:true,&quot;rejected&quot;:false,&quot;call_type&quot;:&quot;distress-alert&quot;,&quot;format&quot;:112,&quot;from&quot;:&quot;217345689&quot;,&quot;nature&quot;:105,&quot;position&quot;:{&quot;lat&quot;:50.5,&quot;lon&quot;:4.25},&quot;time_utc&quot;:&quot;12:43&quot;,&quot;follow_up&quot;:100,&quot;eos&quot;:127,&quot;symbols&quot;:[112,21,73,45,68,90,105,5,3,0,4,15,12,43,100,127]}</system-out>
        </testcase>
        <testcase name="m493/wrong-ecc/as-eos@vhf" classname="M.493-16 A1/10.1">
            <failure message="fail: The ECC is wrong: the call is given as valid" type="A1/10.1">  clause   A1/10.1: The ECC catches errors that the ten-bit code and time diversity let through.
  case     m493/wrong-ecc/as-eos@vhf (The ECC is wrong: it is one more EOS)
  sent     112 21 73 45 68 90 105 05 03 00 04 15 12 43 100 127 (ECC 127 in place of 71, 20 dots, 2 of its words altered)
  expected no valid call
  seen     a valid call
           &gt; {&quot;valid&quot;:true,&quot;rejected&quot;:false,&quot;call_type&quot;:&quot;distress-alert&quot;,&quot;format&quot;:112,&quot;from&quot;:&quot;217345689&quot;,&quot;nature&quot;:105,&quot;position&quot;:{&quot;lat&quot;:50.5,&quot;lon&quot;:4.25},&quot;time_utc&quot;:&quot;12:43&quot;,&quot;
  audio    evidence/m493/wrong-ecc/as-eos@vhf.wav
  rerun    dsc-conformance run --decoder &apos;planted_decoder --band vhf --fault ecc-ignored {wav}&apos; --band vhf --out example/rerun --case m493/wrong-ecc/as-eos@vhf</failure>
            <system-out>{&quot;valid&quot;:true,&quot;rejected&quot;:false,&quot;call_type&quot;:&quot;distress-alert&quot;,&quot;format&quot;:112,&quot;from&quot;:&quot;217345689&quot;,&quot;nature&quot;:105,&quot;position&quot;:{&quot;lat&quot;:50.5,&quot;lon&quot;:4.25},&quot;time_utc&quot;:&quot;12:43&quot;,&quot;follow_up&quot;:100,&quot;eos&quot;:127,&quot;symbols&quot;:[112,21,73,45,68,90,105,5,3,0,4,15,12,43,100,127]}</system-out>
        </testcase>
        <testcase name="m493/wrong-ecc/both-formats@vhf" classname="M.493-16 A1/10.1">
            <failure message="fail: The ECC is wrong: the call is given as valid" type="A1/10.1">  clause   A1/10.1: The ECC catches errors that the ten-bit code and time diversity let through.
  case     m493/wrong-ecc/both-formats@vhf (The ECC is wrong: both format characters were counted)
  sent     112 21 73 45 68 90 105 05 03 00 04 15 12 43 100 127 (ECC 55 in place of 71, 20 dots, 2 of its words altered)
  expected no valid call
  seen     a valid call
           &gt; {&quot;valid&quot;:true,&quot;rejected&quot;:false,&quot;call_type&quot;:&quot;distress-alert&quot;,&quot;format&quot;:112,&quot;from&quot;:&quot;217345689&quot;,&quot;nature&quot;:105,&quot;position&quot;:{&quot;lat&quot;:50.5,&quot;lon&quot;:4.25},&quot;time_utc&quot;:&quot;12:43&quot;,&quot;
  audio    evidence/m493/wrong-ecc/both-formats@vhf.wav
  rerun    dsc-conformance run --decoder &apos;planted_decoder --band vhf --fault ecc-ignored {wav}&apos; --band vhf --out example/rerun --case m493/wrong-ecc/both-formats@vhf</failure>
            <system-out>{&quot;valid&quot;:true,&quot;rejected&quot;:false,&quot;call_type&quot;:&quot;distress-alert&quot;,&quot;format&quot;:112,&quot;from&quot;:&quot;217345689&quot;,&quot;nature&quot;:105,&quot;position&quot;:{&quot;lat&quot;:50.5,&quot;lon&quot;:4.25},&quot;time_utc&quot;:&quot;12:43&quot;,&quot;follow_up&quot;:100,&quot;eos&quot;:127,&quot;symbols&quot;:[112,21,73,45,68,90,105,5,3,0,4,15,12,43,100,127]}</system-out>
        </testcase>
        <testcase name="m493/wrong-ecc/no-eos@vhf" classname="M.493-16 A1/10.1">
            <failure message="fail: The ECC is wrong: the call is given as valid" type="A1/10.1">  clause   A1/10.1: The ECC catches errors that the ten-bit code and time diversity let through.
  case     m493/wrong-ecc/no-eos@vhf (The ECC is wrong: the EOS was not counted)
  sent     112 21 73 45 68 90 105 05 03 00 04 15 12 43 100 127 (ECC 56 in place of 71, 20 dots, 2 of its words altered)
  expected no valid call
  seen     a valid call
           &gt; {&quot;valid&quot;:true,&quot;rejected&quot;:false,&quot;call_type&quot;:&quot;distress-alert&quot;,&quot;format&quot;:112,&quot;from&quot;:&quot;217345689&quot;,&quot;nature&quot;:105,&quot;position&quot;:{&quot;lat&quot;:50.5,&quot;lon&quot;:4.25},&quot;time_utc&quot;:&quot;12:43&quot;,&quot;
  audio    evidence/m493/wrong-ecc/no-eos@vhf.wav
  rerun    dsc-conformance run --decoder &apos;planted_decoder --band vhf --fault ecc-ignored {wav}&apos; --band vhf --out example/rerun --case m493/wrong-ecc/no-eos@vhf</failure>
            <system-out>{&quot;valid&quot;:true,&quot;rejected&quot;:false,&quot;call_type&quot;:&quot;distress-alert&quot;,&quot;format&quot;:112,&quot;from&quot;:&quot;217345689&quot;,&quot;nature&quot;:105,&quot;position&quot;:{&quot;lat&quot;:50.5,&quot;lon&quot;:4.25},&quot;time_utc&quot;:&quot;12:43&quot;,&quot;follow_up&quot;:100,&quot;eos&quot;:127,&quot;symbols&quot;:[112,21,73,45,68,90,105,5,3,0,4,15,12,43,100,127]}</system-out>
        </testcase>
        <testcase name="m493/wrong-symbol/address@vhf" classname="M.493-16 A1/10.1">
            <failure message="fail: Both copies of a character became another symbol, which only the ECC reveals: the call is given as valid" type="A1/10.1">  clause   A1/10.1: The ECC catches errors that the ten-bit code and time diversity let through.
  case     m493/wrong-symbol/address@vhf (Both copies of a character became another symbol, which only the ECC reveals: in the address)
  sent     120 26 09 81 75 40 100 21 73 45 68 90 100 126 90 00 72 126 126 126 117 (ECC 81, 20 dots, 2 of its words altered)
  expected no valid call
  seen     a valid call
           &gt; {&quot;valid&quot;:true,&quot;rejected&quot;:false,&quot;call_type&quot;:&quot;individual&quot;,&quot;format&quot;:120,&quot;to&quot;:&quot;260982754&quot;,&quot;category&quot;:100,&quot;from&quot;:&quot;217345689&quot;,&quot;telecommand1&quot;:100,&quot;telecommand2&quot;:126,&quot;r
  audio    evidence/m493/wrong-symbol/address@vhf.wav
  rerun    dsc-conformance run --decoder &apos;planted_decoder --band vhf --fault ecc-ignored {wav}&apos; --band vhf --out example/rerun --case m493/wrong-symbol/address@vhf</failure>
            <system-out>{&quot;valid&quot;:true,&quot;rejected&quot;:false,&quot;call_type&quot;:&quot;individual&quot;,&quot;format&quot;:120,&quot;to&quot;:&quot;260982754&quot;,&quot;category&quot;:100,&quot;from&quot;:&quot;217345689&quot;,&quot;telecommand1&quot;:100,&quot;telecommand2&quot;:126,&quot;rx_channel&quot;:72,&quot;eos&quot;:117,&quot;symbols&quot;:[120,26,9,82,75,40,100,21,73,45,68,90,100,126,90,0,72,126,126,126,117]}</system-out>
        </testcase>
        <testcase name="m493/wrong-symbol/category@vhf" classname="M.493-16 A1/10.1">
            <failure message="fail: Both copies of a character became another symbol, which only the ECC reveals: the call is given as valid" type="A1/10.1">  clause   A1/10.1: The ECC catches errors that the ten-bit code and time diversity let through.
  case     m493/wrong-symbol/category@vhf (Both copies of a character became another symbol, which only the ECC reveals: the category)
  sent     120 26 09 81 75 40 100 21 73 45 68 90 100 126 90 00 72 126 126 126 117 (ECC 81, 20 dots, 2 of its words altered)
  expected no valid call
  seen     a valid call
           &gt; {&quot;valid&quot;:true,&quot;rejected&quot;:false,&quot;call_type&quot;:&quot;individual&quot;,&quot;format&quot;:120,&quot;to&quot;:&quot;260981754&quot;,&quot;category&quot;:108,&quot;from&quot;:&quot;217345689&quot;,&quot;telecommand1&quot;:100,&quot;telecommand2&quot;:126,&quot;r
  audio    evidence/m493/wrong-symbol/category@vhf.wav
  rerun    dsc-conformance run --decoder &apos;planted_decoder --band vhf --fault ecc-ignored {wav}&apos; --band vhf --out example/rerun --case m493/wrong-symbol/category@vhf</failure>
            <system-out>{&quot;valid&quot;:true,&quot;rejected&quot;:false,&quot;call_type&quot;:&quot;individual&quot;,&quot;format&quot;:120,&quot;to&quot;:&quot;260981754&quot;,&quot;category&quot;:108,&quot;from&quot;:&quot;217345689&quot;,&quot;telecommand1&quot;:100,&quot;telecommand2&quot;:126,&quot;rx_channel&quot;:72,&quot;eos&quot;:117,&quot;symbols&quot;:[120,26,9,81,75,40,108,21,73,45,68,90,100,126,90,0,72,126,126,126,117]}</system-out>
        </testcase>
        <testcase name="m493/wrong-symbol/from@vhf" classname="M.493-16 A1/10.1">
            <failure message="fail: Both copies of a character became another symbol, which only the ECC reveals: the call is given as valid" type="A1/10.1">  clause   A1/10.1: The ECC catches errors that the ten-bit code and time diversity let through.
  case     m493/wrong-symbol/from@vhf (Both copies of a character became another symbol, which only the ECC reveals: in the sender&apos;s identity)
  sent     120 26 09 81 75 40 100 21 73 45 68 90 100 126 90 00 72 126 126 126 117 (ECC 81, 20 dots, 2 of its words altered)
  expected no valid call
  seen     a valid call
           &gt; {&quot;valid&quot;:true,&quot;rejected&quot;:false,&quot;call_type&quot;:&quot;individual&quot;,&quot;format&quot;:120,&quot;to&quot;:&quot;260981754&quot;,&quot;category&quot;:100,&quot;from&quot;:&quot;217346689&quot;,&quot;telecommand1&quot;:100,&quot;telecommand2&quot;:126,&quot;r
  audio    evidence/m493/wrong-symbol/from@vhf.wav
  rerun    dsc-conformance run --decoder &apos;planted_decoder --band vhf --fault ecc-ignored {wav}&apos; --band vhf --out example/rerun --case m493/wrong-symbol/from@vhf</failure>
            <system-out>{&quot;valid&quot;:true,&quot;rejected&quot;:false,&quot;call_type&quot;:&quot;individual&quot;,&quot;format&quot;:120,&quot;to&quot;:&quot;260981754&quot;,&quot;category&quot;:100,&quot;from&quot;:&quot;217346689&quot;,&quot;telecommand1&quot;:100,&quot;telecommand2&quot;:126,&quot;rx_channel&quot;:72,&quot;eos&quot;:117,&quot;symbols&quot;:[120,26,9,81,75,40,100,21,73,46,68,90,100,126,90,0,72,126,126,126,117]}</system-out>
        </testcase>
        <testcase name="m493/wrong-symbol/last@vhf" classname="M.493-16 A1/10.1">
            <failure message="fail: Both copies of a character became another symbol, which only the ECC reveals: the call is given as valid" type="A1/10.1">  clause   A1/10.1: The ECC catches errors that the ten-bit code and time diversity let through.
  case     m493/wrong-symbol/last@vhf (Both copies of a character became another symbol, which only the ECC reveals: in the last field)
  sent     120 26 09 81 75 40 100 21 73 45 68 90 100 126 90 00 72 126 126 126 117 (ECC 81, 20 dots, 2 of its words altered)
  expected no valid call
  seen     a valid call
           &gt; {&quot;valid&quot;:true,&quot;rejected&quot;:false,&quot;call_type&quot;:&quot;individual&quot;,&quot;format&quot;:120,&quot;to&quot;:&quot;260981754&quot;,&quot;category&quot;:100,&quot;from&quot;:&quot;217345689&quot;,&quot;telecommand1&quot;:100,&quot;telecommand2&quot;:126,&quot;r
  audio    evidence/m493/wrong-symbol/last@vhf.wav
  rerun    dsc-conformance run --decoder &apos;planted_decoder --band vhf --fault ecc-ignored {wav}&apos; --band vhf --out example/rerun --case m493/wrong-symbol/last@vhf</failure>
            <system-out>{&quot;valid&quot;:true,&quot;rejected&quot;:false,&quot;call_type&quot;:&quot;individual&quot;,&quot;format&quot;:120,&quot;to&quot;:&quot;260981754&quot;,&quot;category&quot;:100,&quot;from&quot;:&quot;217345689&quot;,&quot;telecommand1&quot;:100,&quot;telecommand2&quot;:126,&quot;rx_channel&quot;:71,&quot;eos&quot;:117,&quot;symbols&quot;:[120,26,9,81,75,40,100,21,73,45,68,90,100,126,90,0,71,126,126,126,117]}</system-out>
        </testcase>
        <testcase name="m493/lost-twice/equal-pair@vhf" classname="M.493-16 A1/10.1"/>
        <testcase name="m493/lost-twice/unequal-pair@vhf" classname="M.493-16 A1/10.1"/>
        <testcase name="m493/lost-twice/ecc-and-error@vhf" classname="M.493-16 A1/10.1">
            <failure message="fail: The ECC is lost, and a wrong symbol makes the others sum to zero: the call is given as valid" type="A1/10.1">  clause   A1/10.1: The ECC catches errors that the ten-bit code and time diversity let through.
  case     m493/lost-twice/ecc-and-error@vhf (The ECC is lost, and a wrong symbol makes the others sum to zero)
  sent     120 26 09 81 75 40 100 21 73 37 28 90 100 126 90 00 72 126 126 126 117 (ECC 01, 20 dots, 4 of its words altered)
  expected no valid call
  seen     a valid call
           &gt; {&quot;valid&quot;:true,&quot;rejected&quot;:false,&quot;call_type&quot;:&quot;individual&quot;,&quot;format&quot;:120,&quot;to&quot;:&quot;260981754&quot;,&quot;category&quot;:100,&quot;from&quot;:&quot;217237289&quot;,&quot;telecommand1&quot;:100,&quot;telecommand2&quot;:126,&quot;r
  audio    evidence/m493/lost-twice/ecc-and-error@vhf.wav
  rerun    dsc-conformance run --decoder &apos;planted_decoder --band vhf --fault ecc-ignored {wav}&apos; --band vhf --out example/rerun --case m493/lost-twice/ecc-and-error@vhf</failure>
            <system-out>{&quot;valid&quot;:true,&quot;rejected&quot;:false,&quot;call_type&quot;:&quot;individual&quot;,&quot;format&quot;:120,&quot;to&quot;:&quot;260981754&quot;,&quot;category&quot;:100,&quot;from&quot;:&quot;217237289&quot;,&quot;telecommand1&quot;:100,&quot;telecommand2&quot;:126,&quot;rx_channel&quot;:72,&quot;eos&quot;:117,&quot;symbols&quot;:[120,26,9,81,75,40,100,21,72,37,28,90,100,126,90,0,72,126,126,126,117]}</system-out>
        </testcase>
        <testcase name="m493/repair/from-ecc@vhf" classname="M.493-16 A1/10.4">
            <skipped message="advisory: Making the most of the signal: the call is not received" type="A1/10.4">  clause   A1/10.4: A decoder makes the most of what it hears, the ECC included.
  case     m493/repair/from-ecc@vhf (Making the most of the signal: the ECC restores a character lost in both copies)
  sent     120 26 09 81 75 40 100 21 73 45 68 90 100 126 90 00 72 126 126 126 117 (ECC 81, 20 dots, 2 of its words altered)
  expected the call, as valid
  seen     a call marked as not valid
           &gt; {&quot;valid&quot;:false}
  audio    evidence/m493/repair/from-ecc@vhf.wav
  rerun    dsc-conformance run --decoder &apos;planted_decoder --band vhf --fault ecc-ignored {wav}&apos; --band vhf --out example/rerun --case m493/repair/from-ecc@vhf</skipped>
            <system-out>{&quot;valid&quot;:false}</system-out>
        </testcase>
        <testcase name="m493/repair/later-eos@vhf" classname="M.493-16 A1/10.4">
            <skipped message="advisory: Making the most of the signal: the call is not received" type="A1/10.4">  clause   A1/10.4: A decoder makes the most of what it hears, the ECC included.
  case     m493/repair/later-eos@vhf (Making the most of the signal: the later copies of the EOS end the call)
  sent     120 26 09 81 75 40 100 21 73 45 68 90 100 126 90 00 72 126 126 126 117 (ECC 81, 20 dots, 2 of its words altered)
  expected the call, as valid
  seen     a call marked as not valid
           &gt; {&quot;valid&quot;:false}
  audio    evidence/m493/repair/later-eos@vhf.wav
  rerun    dsc-conformance run --decoder &apos;planted_decoder --band vhf --fault ecc-ignored {wav}&apos; --band vhf --out example/rerun --case m493/repair/later-eos@vhf</skipped>
            <system-out>{&quot;valid&quot;:false}</system-out>
        </testcase>
        <testcase name="m493/repair/wrong-dx@vhf" classname="M.493-16 A1/10.4">
            <failure message="fail: a valid call has the wrong `symbols`, `from`" type="A1/10.4">  clause   A1/10.4: A decoder makes the most of what it hears, the ECC included.
  case     m493/repair/wrong-dx@vhf (Making the most of the signal: the ECC shows that the DX copy is the wrong one of two that pass their check)
  sent     120 26 09 81 75 40 100 21 73 45 68 90 100 126 90 00 72 126 126 126 117 (ECC 81, 20 dots, 1 of its words altered)
  expected symbols [120,26,9,81,75,40,100,21,73,45,68,90,100,126,90,0,72,126,126,126,117]
           from &quot;217345689&quot;
  seen     symbols [120,26,9,81,75,40,100,21,73,46,68,90,100,126,90,0,72,126,126,126,117]
           from &quot;217346689&quot;
  audio    evidence/m493/repair/wrong-dx@vhf.wav
  rerun    dsc-conformance run --decoder &apos;planted_decoder --band vhf --fault ecc-ignored {wav}&apos; --band vhf --out example/rerun --case m493/repair/wrong-dx@vhf</failure>
            <system-out>{&quot;valid&quot;:true,&quot;rejected&quot;:false,&quot;call_type&quot;:&quot;individual&quot;,&quot;format&quot;:120,&quot;to&quot;:&quot;260981754&quot;,&quot;category&quot;:100,&quot;from&quot;:&quot;217346689&quot;,&quot;telecommand1&quot;:100,&quot;telecommand2&quot;:126,&quot;rx_channel&quot;:72,&quot;eos&quot;:117,&quot;symbols&quot;:[120,26,9,81,75,40,100,21,73,46,68,90,100,126,90,0,72,126,126,126,117]}</system-out>
        </testcase>
        <testcase name="m493/repair/wrong-rx@vhf" classname="M.493-16 A1/10.4"/>
        <testcase name="m493/illegal/alert/asks@vhf" classname="M.493-16 A1/T4.1"/>
        <testcase name="m493/illegal/individual/no-answer@vhf" classname="M.493-16 A1/T4.9.1"/>
        <testcase name="m493/audio/quiet@vhf" classname="M.493-16 A1/10.4"/>
        <testcase name="m493/audio/clipped@vhf" classname="M.493-16 A1/10.4"/>
        <testcase name="m493/audio/de-emphasis@vhf" classname="M.493-16 A1/10.4"/>
        <testcase name="m493/audio/pre-emphasis@vhf" classname="M.493-16 A1/10.4"/>
        <testcase name="m493/after/cut-call-at-once@vhf" classname="M.493-16 A1/10.4"/>
        <testcase name="m493/no-call/silence@vhf" classname="M.493-16 A1/3.3"/>
        <testcase name="m493/no-call/noise@vhf" classname="M.493-16 A1/3.3"/>
        <testcase name="m493/no-call/speech@vhf" classname="M.493-16 A1/3.3"/>
        <testcase name="m493/no-call/dots@vhf" classname="M.493-16 A1/3.3"/>
        <testcase name="m493/no-call/tones@vhf" classname="M.493-16 A1/3.3"/>
        <testcase name="m493/no-call/cut-off@vhf" classname="M.493-16 A1/10.1"/>
        <testcase name="m493/eos/no-answer@vhf" classname="M.493-10 A1/9">
            <skipped message="not-applicable: not part of M.493-16 on VHF"/>
        </testcase>
        <testcase name="m493/acs-left/2@vhf" classname="M.493-16 A1/9">
            <skipped message="not-applicable: not part of M.493-16 on VHF"/>
        </testcase>
        <testcase name="m493/automatic-ended/hf@vhf" classname="M.493-16 A1/T4.10.2">
            <skipped message="not-applicable: not part of M.493-16 on VHF"/>
        </testcase>
    </testsuite>
</testsuites>
