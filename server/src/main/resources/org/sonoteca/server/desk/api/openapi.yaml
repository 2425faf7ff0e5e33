openapi: 3.1.0
info:
  title: Sonoteca
  version: "1"
  description: Records, their files, and imports. A token has the rights of its account.
security:
  - token: []
paths:
  /records:
    get:
      operationId: listRecords
      summary: The records in one, those with some words in their code or title, or else those at the top
      parameters:
        - {name: parent, in: query, schema: {type: string}, description: An id}
        - {name: q, in: query, schema: {type: string}, description: "Words, which find at most 1,000 records"}
        - {name: page, in: query, schema: {type: integer, minimum: 1}, description: A page has 100 records.}
      responses:
        "200":
          description: A page of records
          content:
            application/json:
              schema:
                type: object
                required: [total, records]
                properties:
                  total: {type: integer}
                  records: {type: array, items: {$ref: "#/components/schemas/Record"}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: createRecord
      summary: Make a record, which needs a code and a title
      requestBody: {$ref: "#/components/requestBodies/Fields"}
      responses:
        "201": {$ref: "#/components/responses/Record"}
        default: {$ref: "#/components/responses/Problem"}
  /records/{id}:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getRecord
      summary: A record, with the fields that the account may see
      responses:
        "200": {$ref: "#/components/responses/Record"}
        "304": {description: It has the revision that If-None-Match gives.}
        default: {$ref: "#/components/responses/Problem"}
    patch:
      operationId: changeRecord
      summary: Replace the fields that are named. Null or an empty list empties one.
      parameters:
        - $ref: "#/components/parameters/IfMatch"
        - $ref: "#/components/parameters/Reopen"
      requestBody: {$ref: "#/components/requestBodies/Fields"}
      responses:
        "200": {$ref: "#/components/responses/Record"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: replaceRecord
      summary: Replace all the fields that the account may change, access among them
      parameters:
        - $ref: "#/components/parameters/IfMatch"
        - $ref: "#/components/parameters/Reopen"
      requestBody: {$ref: "#/components/requestBodies/Fields"}
      responses:
        "200": {$ref: "#/components/responses/Record"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: deleteRecord
      summary: Withdraw a record. Its revisions are kept.
      parameters:
        - $ref: "#/components/parameters/IfMatch"
        - $ref: "#/components/parameters/Reopen"
        - {name: recursive, in: query, schema: {type: boolean}, description: All that is in it too}
      responses:
        "204": {description: It is withdrawn.}
        default: {$ref: "#/components/responses/Problem"}
  /records/{id}/media:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: listFiles
      summary: The files that the account may have
      responses:
        "200":
          description: In the record's order
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  properties:
                    position: {type: integer}
                    type: {type: string}
                    copy: {type: string, format: uri}
                    label: {type: string}
                    language: {type: string}
                    caption: {type: string}
                    credits: {type: string}
                    recording: {type: integer, description: "The position of the recording that this file is, is a copy of, or is a transcript of"}
                    name: {type: string, description: "Its original name, for staff"}
                    access: {enum: [open, metadata, closed], description: For staff}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: addFile
      summary: Add a recording, a picture, a PDF or a transcript
      parameters:
        - {name: name, in: query, schema: {type: string}, description: The file's original name}
      requestBody: {$ref: "#/components/requestBodies/File"}
      responses:
        "201": {$ref: "#/components/responses/Record"}
        default: {$ref: "#/components/responses/Problem"}
  /records/{id}/media/{position}:
    get:
      operationId: getMaster
      summary: A master, for staff
      parameters:
        - $ref: "#/components/parameters/Id"
        - $ref: "#/components/parameters/Position"
      responses:
        "200": {description: The file as it was given. Ranges are taken.}
        default: {$ref: "#/components/responses/Problem"}
  /records/{id}/media/{position}/copy:
    get:
      operationId: getCopy
      summary: The access copy
      parameters:
        - $ref: "#/components/parameters/Id"
        - $ref: "#/components/parameters/Position"
      responses:
        "200": {description: The copy. Ranges are taken.}
        default: {$ref: "#/components/responses/Problem"}
  /imports:
    post:
      operationId: import
      summary: Import a catalogue, with the options of the command
      parameters:
        - {name: name, in: query, schema: {type: string}, description: "The file's name, for messages and the history"}
        - $ref: "#/components/parameters/DryRun"
        - $ref: "#/components/parameters/Reopen"
        - {name: strict, in: query, schema: {type: boolean}, description: Save nothing if a row is rejected.}
        - {name: profile, in: query, schema: {type: string}, description: "A built-in profile, or own for the setting form-profile"}
        - {name: map, in: query, schema: {type: array, items: {type: string}}, description: COLUMN=FIELD}
        - {name: phrase, in: query, schema: {type: array, items: {type: string}}, description: "COLUMN: PHRASE=LEVEL"}
        - {name: access, in: query, schema: {enum: [open, metadata, on-request, closed]}, description: For records that state none}
        - {name: collection, in: query, schema: {type: string}, description: The code of the parent of records that have none}
      requestBody: {$ref: "#/components/requestBodies/File"}
      responses:
        "200": {$ref: "#/components/responses/Outcome"}
        default: {$ref: "#/components/responses/Problem"}
  /imports/{edit}:
    delete:
      operationId: undo
      summary: Undo an import, or any other edit
      parameters:
        - {name: edit, in: path, required: true, schema: {type: integer}}
        - $ref: "#/components/parameters/DryRun"
        - $ref: "#/components/parameters/Reopen"
      responses:
        "200": {$ref: "#/components/responses/Outcome"}
        default: {$ref: "#/components/responses/Problem"}
  /openapi.json:
    get:
      operationId: describe
      summary: This description
      security: []
      responses:
        "200": {description: OpenAPI 3.1}
  /metrics:
    get:
      operationId: metrics
      summary: This node's figures, for Prometheus
      responses:
        "200":
          description: Prometheus's text format
          content:
            text/plain:
              schema: {type: string}
        default: {$ref: "#/components/responses/Problem"}
components:
  securitySchemes:
    token: {type: http, scheme: bearer}
  parameters:
    Id: {name: id, in: path, required: true, schema: {type: string}}
    Position: {name: position, in: path, required: true, schema: {type: integer, minimum: 1}}
    IfMatch: {name: If-Match, in: header, required: true, schema: {type: string}, description: The record's ETag}
    DryRun: {name: dry-run, in: query, schema: {type: boolean}, description: "Report what would happen, and save nothing."}
    Reopen: {name: reopen, in: query, schema: {type: boolean}, description: "Also open what nobody typed, such as a record whose access is emptied."}
  requestBodies:
    File:
      required: true
      content:
        application/octet-stream: {}
    Fields:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [fields]
            properties:
              fields:
                type: object
                additionalProperties:
                  anyOf:
                    - {type: [string, "null"]}
                    - $ref: "#/components/schemas/Value"
                    - {type: array, items: {anyOf: [{type: string}, {$ref: "#/components/schemas/Value"}]}}
  responses:
    Record:
      description: The record
      headers:
        ETag: {schema: {type: string}, description: Its revision}
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Record"}
    Outcome:
      description: What was done, or would be
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Outcome"}
    Problem:
      description: Problem details (RFC 9457)
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/Problem"}
  schemas:
    Value:
      type: object
      required: [text]
      properties:
        text: {type: string}
        language: {type: string}
        reading: {type: string, readOnly: true, description: The machine form that was read from the text}
    Record:
      type: object
      required: [id, uri, revision, fields]
      properties:
        id: {type: string}
        uri: {type: string, format: uri}
        revision: {type: integer}
        fields:
          type: object
          additionalProperties: {type: array, items: {$ref: "#/components/schemas/Value"}}
        remarks: {type: array, items: {$ref: "#/components/schemas/Remark"}}
        opened: {type: integer, description: How many records become more public}
        openings: {type: array, items: {$ref: "#/components/schemas/Opening"}, description: "The first 1,000 of them"}
    Opening:
      type: object
      required: [id, code, opens]
      properties:
        id: {type: string}
        code: {type: string}
        opens: {enum: [recordings, description, recordings-to-members, returned, name, file, passage, passage-lost]}
        from: {type: string, format: date, description: Absent if it opens at once}
    Remark:
      type: object
      required: [line, column, severity, code, message]
      properties:
        line: {type: integer}
        column: {type: string}
        severity: {enum: [advice, warning, error]}
        code: {type: string}
        message: {type: string}
    Outcome:
      type: object
      required: [saved, added, updated, unchanged, deleted, rejected, remarks, moreRemarks]
      properties:
        saved: {type: boolean}
        edit: {type: integer, description: "Its number, if it changed something"}
        added: {type: integer}
        updated: {type: integer}
        unchanged: {type: integer}
        joined: {type: integer, description: How many rows were joined to another row with the same code}
        deleted: {type: integer}
        rejected: {type: integer}
        remarks: {type: array, items: {$ref: "#/components/schemas/Remark"}, description: The first ten of each kind}
        moreRemarks: {type: integer}
        withheld: {type: integer, description: How many records are closed because their source may restrict them}
        withheldBy: {type: object, additionalProperties: {type: integer}, description: How many for each cause}
        heldBack: {type: integer, description: In how many records something waits for reopen}
        opened: {type: integer, description: How many records become more public}
        openings: {type: array, items: {$ref: "#/components/schemas/Opening"}, description: "The first 1,000 of them"}
    Problem:
      type: object
      required: [status, title, detail]
      properties:
        status: {type: integer}
        title: {type: string}
        detail: {type: string}
        errors: {type: array, items: {type: string}}
