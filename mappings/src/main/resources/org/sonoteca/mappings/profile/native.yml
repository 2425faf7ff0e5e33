# Field names alone. Every other column stays private.
label: native sheet
