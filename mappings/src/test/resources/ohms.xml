<?xml version="1.0" encoding="UTF-8"?>
<ROOT xmlns="https://www.weareavp.com/nunncenter/ohms">
  <record id="31">
    <date value="1994-02-11"/>
    <title>Interview with Edda Thorn</title>
    <accession>OH-31</accession>
    <duration>00:20:00</duration>
    <interviewee>Edda Thorn</interviewee>
    <keyword>looms; strikes</keyword>
    <user_notes>Tape hisses</user_notes>
    <index>
      <point><time>0</time><title>Childhood</title><keywords>school; river</keywords></point>
      <point><time>425</time><title>The mill</title><synopsis>Her first day at work.</synopsis></point>
    </index>
  </record>
</ROOT>
