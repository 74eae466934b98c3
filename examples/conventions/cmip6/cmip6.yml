# What CMIP6 asks of the names, folders and attributes of model output.
# Its tables are published at https://github.com/PCMDI/cmip6-cmor-tables. Put their folder Tables/ beside this file.
id: cmip6
title: CMIP6 model output
format: netcdf
cites: CMIP6 Global Attributes, DRS, Filenames, Directory Structure, and CV's
require: [cf]
fields:
  version: 'v\d{8}|latest'
rules:
  required:
    attribute: { from: "Tables/CMIP6_CV.json#/CV/required_global_attributes" }

  # The folders and the name repeat the attributes.
  folder:
    path: "**/{mip_era}/{activity_id}/{institution_id}/{source_id}/{experiment_id}/[{sub_experiment_id}-]{variant_label}/{table_id}/{variable_id}/{grid_label}/{version}/*"
  name:
    name: "{variable_id}_{table_id}_{source_id}_{experiment_id}_[{sub_experiment_id}-]{variant_label}_{grid_label}[_{start}-{end}[-clim]].nc"
  variant:
    attribute: variant_label
    equals: "r{realization_index}i{initialization_index}p{physics_index}f{forcing_index}"

  # The controlled vocabularies.
  source:
    attribute: source_id
    oneOf: { from: "Tables/CMIP6_CV.json#/CV/source_id" }
    fix: Write the source_id under which the model is registered with the WCRP.
  institution:
    attribute: institution_id
    oneOf: { from: "Tables/CMIP6_CV.json#/CV/source_id/{source_id}/institution_id" }
  experiment:
    attribute: experiment_id
    oneOf: { from: "Tables/CMIP6_CV.json#/CV/experiment_id" }
  activity:
    attribute: activity_id
    split: " "
    oneOf: { from: "Tables/CMIP6_CV.json#/CV/activity_id" }
  grid:
    attribute: grid_label
    oneOf: { from: "Tables/CMIP6_CV.json#/CV/grid_label" }
  resolution:
    attribute: nominal_resolution
    oneOf: { from: "Tables/CMIP6_CV.json#/CV/nominal_resolution" }
  tracking:
    attribute: tracking_id
    pattern: '^hdl:21\.14100/'
  parent:
    when: { attribute: experiment_id, oneOf: [historical, 1pctCO2] }
    attribute: parent_experiment_id
    pattern: piControl

  # The file's table_id picks a table, and its variable_id the entry.
  table:
    attribute: variable_id
    oneOf: { from: "Tables/CMIP6_{table_id}.json#/variable_entry" }
  frequency:
    attribute: frequency
    equals: { from: "Tables/CMIP6_{table_id}.json#/variable_entry/{variable_id}/frequency" }
  units:
    variable: "{variable_id}"
    attribute: units
    equals: { from: "Tables/CMIP6_{table_id}.json#/variable_entry/{variable_id}/units" }
  standard-name:
    severity: warning
    variable: "{variable_id}"
    attribute: standard_name
    equals: { from: "Tables/CMIP6_{table_id}.json#/variable_entry/{variable_id}/standard_name" }
