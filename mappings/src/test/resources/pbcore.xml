<pbcoreDescriptionDocument xmlns="http://www.pbcore.org/PBCore/PBCoreNamespace.html">
  <pbcoreAssetDate dateType="broadcast">1998-03-20</pbcoreAssetDate>
  <pbcoreIdentifier source="Radio Hill">RH-1</pbcoreIdentifier>
  <pbcoreTitle titleType="Series">Hill talk</pbcoreTitle>
  <pbcoreTitle titleType="Episode">The flood</pbcoreTitle>
  <pbcoreCoverage><coverage>Low Town</coverage><coverageType>Spatial</coverageType></pbcoreCoverage>
  <pbcoreContributor><contributor>Reed, Ann</contributor><contributorRole>Interviewee</contributorRole></pbcoreContributor>
  <pbcoreInstantiation>
    <instantiationLocation>Vault 2</instantiationLocation>
    <instantiationMediaType>Sound</instantiationMediaType>
    <instantiationDuration>00:28:30:12</instantiationDuration>
    <instantiationLanguage>eng;spa</instantiationLanguage>
  </pbcoreInstantiation>
  <pbcorePart startTime="00:01:00" endTime="00:04:00"><pbcoreTitle>The bridge</pbcoreTitle></pbcorePart>
</pbcoreDescriptionDocument>
