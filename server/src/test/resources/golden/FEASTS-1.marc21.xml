<?xml version="1.0" encoding="UTF-8"?>
<record xmlns="http://www.loc.gov/MARC21/slim" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.loc.gov/MARC21/slim http://www.loc.gov/standards/marcxml/schema/MARC21slim.xsd">
<leader>00000njm a22000007u 4500</leader>
<controlfield tag="001">FEASTS-1</controlfield>
<controlfield tag="007">s| |||||||||||</controlfield>
<controlfield tag="008">000000q19801989xx |||||||||||||||||spa d</controlfield>
<datafield tag="024" ind1="7" ind2=" ">
<subfield code="a">https://example.org/sound/ark:/99999/zdk6k6gsts</subfield>
<subfield code="2">ark</subfield>
</datafield>
<datafield tag="041" ind1=" " ind2=" ">
<subfield code="a">spa</subfield>
</datafield>
<datafield tag="245" ind1="0" ind2="0">
<subfield code="a">Two tunes for the threshing floor</subfield>
</datafield>
<datafield tag="246" ind1="3" ind2="1">
<subfield code="a">Dos tonadas para la era</subfield>
</datafield>
<datafield tag="260" ind1=" " ind2=" ">
<subfield code="c">[198-?]</subfield>
</datafield>
<datafield tag="300" ind1=" " ind2=" ">
<subfield code="b">audio/mpeg</subfield>
</datafield>
<datafield tag="306" ind1=" " ind2=" ">
<subfield code="a">000012</subfield>
</datafield>
<datafield tag="336" ind1=" " ind2=" ">
<subfield code="a">performed music</subfield>
<subfield code="b">prm</subfield>
<subfield code="2">rdacontent</subfield>
</datafield>
<datafield tag="337" ind1=" " ind2=" ">
<subfield code="a">audio</subfield>
<subfield code="b">s</subfield>
<subfield code="2">rdamedia</subfield>
</datafield>
<datafield tag="382" ind1=" " ind2=" ">
<subfield code="a">cane flute</subfield>
</datafield>
<datafield tag="505" ind1="0" ind2=" ">
<subfield code="a">0:00–0:05 The call -- 0:05–0:12 The dance</subfield>
</datafield>
<datafield tag="518" ind1=" " ind2=" ">
<subfield code="p">San Telmo</subfield>
</datafield>
<datafield tag="520" ind1=" " ind2=" ">
<subfield code="a">A call on the flute, then the dance that answers it.</subfield>
</datafield>
<datafield tag="540" ind1=" " ind2=" ">
<subfield code="a">https://creativecommons.org/licenses/by/4.0/</subfield>
</datafield>
<datafield tag="546" ind1=" " ind2=" ">
<subfield code="a">Spanish</subfield>
</datafield>
<datafield tag="650" ind1=" " ind2="4">
<subfield code="a">harvest</subfield>
</datafield>
<datafield tag="650" ind1=" " ind2="4">
<subfield code="a">dance</subfield>
</datafield>
<datafield tag="655" ind1=" " ind2="4">
<subfield code="a">dance tune</subfield>
</datafield>
<datafield tag="700" ind1="1" ind2=" ">
<subfield code="a">Quiroga, Alba</subfield>
<subfield code="e">collector</subfield>
<subfield code="4">col</subfield>
</datafield>
<datafield tag="700" ind1="1" ind2=" ">
<subfield code="a">Huanca, Mateo</subfield>
<subfield code="e">performer</subfield>
<subfield code="4">prf</subfield>
</datafield>
<datafield tag="773" ind1="0" ind2=" ">
<subfield code="t">Feast days</subfield>
<subfield code="w">FEASTS</subfield>
</datafield>
<datafield tag="856" ind1="4" ind2="0">
<subfield code="q">audio/mpeg</subfield>
<subfield code="u">https://example.org/sound/media/FEASTS-1</subfield>
</datafield>
<datafield tag="856" ind1="4" ind2="2">
<subfield code="u">https://example.org/sound/id/FEASTS-1</subfield>
</datafield>
</record>
