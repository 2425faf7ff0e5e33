<?xml version="1.0" encoding="UTF-8"?>
<record xmlns="info:lc/xmlns/marcxchange-v2" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="info:lc/xmlns/marcxchange-v2 http://www.loc.gov/standards/iso25577/marcxchange-2-0.xsd" format="UNIMARC" type="Bibliographic">
<leader>00000njm2 22000003i 450 </leader>
<controlfield tag="001">FEASTS-1</controlfield>
<controlfield tag="003">https://example.org/sound/ark:/99999/zdk6k6gsts</controlfield>
<datafield tag="100" ind1=" " ind2=" ">
<subfield code="a">00000000f19801989u  u0engy50      ba</subfield>
</datafield>
<datafield tag="101" ind1="0" ind2=" ">
<subfield code="a">spa</subfield>
</datafield>
<datafield tag="127" ind1=" " ind2=" ">
<subfield code="a">000012</subfield>
</datafield>
<datafield tag="181" ind1=" " ind2="0">
<subfield code="a">d </subfield>
<subfield code="b">bxx   </subfield>
</datafield>
<datafield tag="181" ind1=" " ind2=" ">
<subfield code="c">prm</subfield>
<subfield code="2">rdacontent</subfield>
</datafield>
<datafield tag="182" ind1=" " ind2="0">
<subfield code="a">a</subfield>
</datafield>
<datafield tag="182" ind1=" " ind2=" ">
<subfield code="c">s</subfield>
<subfield code="2">rdamedia</subfield>
</datafield>
<datafield tag="200" ind1="1" ind2=" ">
<subfield code="a">Two tunes for the threshing floor</subfield>
<subfield code="d">Dos tonadas para la era</subfield>
</datafield>
<datafield tag="203" ind1=" " ind2=" ">
<subfield code="a">Music</subfield>
<subfield code="b">performed</subfield>
<subfield code="c">audio</subfield>
</datafield>
<datafield tag="219" ind1=" " ind2=" ">
<subfield code="c">San Telmo</subfield>
<subfield code="d">[198-?]</subfield>
</datafield>
<datafield tag="300" ind1=" " ind2=" ">
<subfield code="a">Instrument: cane flute</subfield>
</datafield>
<datafield tag="300" ind1=" " ind2=" ">
<subfield code="a">Format: audio/mpeg</subfield>
</datafield>
<datafield tag="330" ind1=" " ind2=" ">
<subfield code="a">A call on the flute, then the dance that answers it.</subfield>
</datafield>
<datafield tag="371" ind1="1" ind2=" ">
<subfield code="a">https://creativecommons.org/licenses/by/4.0/</subfield>
</datafield>
<datafield tag="463" ind1=" " ind2="1">
<subfield code="0">FEASTS</subfield>
<subfield code="t">Feast days</subfield>
</datafield>
<datafield tag="464" ind1=" " ind2="1">
<subfield code="t">The call</subfield>
<subfield code="o">0:00–0:05</subfield>
</datafield>
<datafield tag="464" ind1=" " ind2="1">
<subfield code="t">The dance</subfield>
<subfield code="o">0:05–0:12</subfield>
</datafield>
<datafield tag="608" ind1=" " ind2=" ">
<subfield code="a">dance tune</subfield>
</datafield>
<datafield tag="610" ind1="0" ind2=" ">
<subfield code="a">harvest</subfield>
</datafield>
<datafield tag="610" ind1="0" ind2=" ">
<subfield code="a">dance</subfield>
</datafield>
<datafield tag="700" ind1=" " ind2="1">
<subfield code="a">Quiroga</subfield>
<subfield code="b">Alba</subfield>
</datafield>
<datafield tag="701" ind1=" " ind2="1">
<subfield code="a">Huanca</subfield>
<subfield code="b">Mateo</subfield>
<subfield code="4">590</subfield>
</datafield>
<datafield tag="801" ind1=" " ind2="0">
<subfield code="b">Archivo del Río Claro</subfield>
</datafield>
<datafield tag="856" ind1="4" ind2=" ">
<subfield code="q">audio/mpeg</subfield>
<subfield code="u">https://example.org/sound/media/FEASTS-1</subfield>
</datafield>
<datafield tag="856" ind1="4" ind2=" ">
<subfield code="u">https://example.org/sound/id/FEASTS-1</subfield>
</datafield>
</record>
