<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE ead SYSTEM "ead.dtd">
<ead>
  <eadheader><eadid>valley</eadid></eadheader>
  <archdesc level="fonds">
    <did>
      <unitid>MS 4</unitid>
      <unittitle>Valley voices, <unitdate normal="1980/1989">the eighties</unitdate></unittitle>
      <origination><persname role="Collector (col)">Quiroga, Alba</persname></origination>
    </did>
    <scopecontent><head>Scope</head>
      <p>Talks with
        millers<persname audience="internal"> such as Zqx</persname>.</p><p>And with carters.</p>
    </scopecontent>
    <dsc>
      <c01 level="series">
        <did><unitid>1</unitid><unittitle>Millers</unittitle></did>
        <c02 id="a7" level="file">
          <did>
            <unitid audience="internal">zqx-7</unitid><unittitle>The mill</unittitle>
            <unitdate normal="1981">Jul 16, 1981</unitdate><container type="Box">Zqx</container>
          </did>
          <accessrestrict audience="internal"><p>Zqx objects.</p></accessrestrict>
        </c02>
        <c02><did><unittitle>Tape</unittitle></did></c02>
        <c02><did><unittitle>Tape</unittitle></did></c02>
        <odd><p>A note after the components.</p></odd>
      </c01>
    </dsc>
    <dsc audience="internal">
      <c01 id="x"><did><unittitle>Sealed</unittitle></did></c01>
    </dsc>
  </archdesc>
</ead>
