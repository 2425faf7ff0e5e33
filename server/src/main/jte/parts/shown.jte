@import org.sonoteca.server.view.DisplayText
@param DisplayText value
@if(value.href().isEmpty())
  <bdi lang="${value.lang()}">${value.text()}</bdi>
@else
  <a href="${value.href()}" lang="${value.lang()}" dir="auto">${value.text()}</a>
@endif
@if(!value.note().isEmpty())
  <small>${value.note()}</small>
@endif
