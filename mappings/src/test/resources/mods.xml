<?xml version="1.0" encoding="UTF-8"?>
<modsCollection xmlns="http://www.loc.gov/mods/v3">
  <mods>
    <identifier type="local">MO-1</identifier>
    <titleInfo><nonSort>The </nonSort><title>ferry bell</title><subTitle>a winter crossing</subTitle></titleInfo>
    <titleInfo type="alternative"><title>Bell on the water</title></titleInfo>
    <name type="personal"><namePart>Varela, Nuno</namePart><role><roleTerm type="code" authority="marcrelator">ive</roleTerm></role></name>
    <typeOfResource>sound recording-musical</typeOfResource>
    <originInfo><dateCreated point="start">1971</dateCreated><dateCreated point="end">1973</dateCreated></originInfo>
    <language><languageTerm type="code">por</languageTerm></language>
    <physicalDescription><extent>00:12:30</extent></physicalDescription>
    <abstract>&lt;p&gt;A ferryman sings.&lt;/p&gt;</abstract>
    <subject><topic>Ferries</topic></subject>
    <note type="admin">Ask Alba before lending</note>
    <relatedItem type="host"><titleInfo><title>River voices</title></titleInfo></relatedItem>
  </mods>
  <mods>
    <identifier type="local">MO-2</identifier>
    <titleInfo><title>The toll keeper</title></titleInfo>
    <accessCondition type="restriction on access">Sealed until the donor agrees.</accessCondition>
  </mods>
</modsCollection>
