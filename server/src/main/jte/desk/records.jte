@param org.sonoteca.server.view.PageContext site
@param java.util.List<org.sonoteca.repository.ledger.Revision> records
@template.parts.entries(site = site, entries = records.stream().map(record -> org.sonoteca.server.view.RecordListItem
    .of(record.id(), record.description(), java.util.Optional.empty(), 0, site).at(site.url("/desk/records/" + record.id()), "", false)).toList())
