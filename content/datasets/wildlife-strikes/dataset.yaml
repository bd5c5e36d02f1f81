title: Wildlife strikes
description: 2,160 reported collisions between aircraft and wildlife, at 50 US airports in 2000 and 2001.
source: >-
  The Wildlife Strike Database of the US Federal Aviation Administration (https://wildlife.faa.gov), by way of the
  10,000-row extract birdstrikes.csv in vega-datasets 3.3.1 (https://github.com/vega/vega-datasets), which does not say
  how the extract was chosen. These are all its rows dated 2000 or 2001, its last two whole years, with values unchanged.
  Five columns are kept and renamed: Flight Date, Wildlife Species, Wildlife Size, Effect Amount of damage and Cost
  Total $. The species' names are moved to a table of their own, and the ids are added.
licence: >-
  Public domain, as a US Government dataset (https://resources.data.gov/open-licenses/), according to vega-datasets,
  which gives its licence information without warranty.
tables:
  species: One row is a kind of animal, as named in reports. In other data, a species may have no strikes.
  strikes: >-
    One row is one reported strike. Any damage other than 'None' counts as damage, and a cost_usd of 0 means that no cost
    is recorded. In other data, any month may have no strikes.
domains:
  strikes.struck_on: { min: '2000-01-01', max: '2001-12-31' }
  strikes.size: { values: [Small, Medium, Large] }
  strikes.damage: { values: [None, Minor, Medium, Substantial, C] }
  strikes.cost_usd: { min: 0, max: 4000000 }
