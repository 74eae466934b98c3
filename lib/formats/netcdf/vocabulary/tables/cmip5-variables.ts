// Written by scripts/vocabulary.ts.
export const source = "the CMIP5 CMOR tables of 17 July 2013";

export const rows = `table	name	frequency	realm	type	units	standard_name	dimensions	cell_methods	cell_measures	positive	flag_values	long_name
3hr	clt	3hr	atmos	real	%	cloud_area_fraction	longitude latitude time	time: mean	area: areacella			Total Cloud Fraction
3hr	hfls	3hr	atmos	real	W m-2	surface_upward_latent_heat_flux	longitude latitude time	time: mean	area: areacella	up		Surface Upward Latent Heat Flux
3hr	hfss	3hr	atmos	real	W m-2	surface_upward_sensible_heat_flux	longitude latitude time	time: mean	area: areacella	up		Surface Upward Sensible Heat Flux
3hr	huss	3hr	atmos	real	1	specific_humidity	longitude latitude time1 height2m	time: point	area: areacella			Near-Surface Specific Humidity
3hr	mrro	3hr	land	real	kg m-2 s-1	runoff_flux	longitude latitude time	time: mean area: mean where land	area: areacella			Total Runoff
3hr	mrsos	3hr	land	real	kg m-2	moisture_content_of_soil_layer	longitude latitude time1 sdepth1	time: point area: mean where land	area: areacella			Moisture in Upper Portion of Soil Column
3hr	pr	3hr	atmos	real	kg m-2 s-1	precipitation_flux	longitude latitude time	time:mean	area: areacella			Precipitation
3hr	prc	3hr	atmos	real	kg m-2 s-1	convective_precipitation_flux	longitude latitude time	time:mean	area: areacella			Convective Precipitation
3hr	prsn	3hr	atmos	real	kg m-2 s-1	snowfall_flux	longitude latitude time	time:mean	area: areacella			Snowfall Flux
3hr	ps	3hr	atmos	real	Pa	surface_air_pressure	longitude latitude time1	time: point	area: areacella			Surface Air Pressure
3hr	rlds	3hr	atmos	real	W m-2	surface_downwelling_longwave_flux_in_air	longitude latitude time	time: mean	area: areacella	down		Surface Downwelling Longwave Radiation
3hr	rldscs	3hr	atmos	real	W m-2	surface_downwelling_longwave_flux_in_air_assuming_clear_sky	longitude latitude time	time: mean	area: areacella	down		Surface Downwelling Clear-Sky Longwave Radiation
3hr	rlus	3hr	atmos	real	W m-2	surface_upwelling_longwave_flux_in_air	longitude latitude time	time: mean	area: areacella	up		Surface Upwelling Longwave Radiation
3hr	rsds	3hr	atmos	real	W m-2	surface_downwelling_shortwave_flux_in_air	longitude latitude time	time: mean	area: areacella	down		Surface Downwelling Shortwave Radiation
3hr	rsdscs	3hr	atmos	real	W m-2	surface_downwelling_shortwave_flux_in_air_assuming_clear_sky	longitude latitude time	time: mean	area: areacella	down		Surface Downwelling Clear-Sky Shortwave Radiation
3hr	rsdsdiff	3hr	atmos	real	W m-2	surface_diffuse_downwelling_shortwave_flux_in_air	longitude latitude time	time: mean	area: areacella			Surface Diffuse Downwelling Shortwave Radiation
3hr	rsus	3hr	atmos	real	W m-2	surface_upwelling_shortwave_flux_in_air	longitude latitude time	time: mean	area: areacella	up		Surface Upwelling Shortwave Radiation
3hr	rsuscs	3hr	atmos	real	W m-2	surface_upwelling_shortwave_flux_in_air_assuming_clear_sky	longitude latitude time	time: mean	area: areacella	up		Surface Upwelling Clear-Sky Shortwave Radiation
3hr	tas	3hr	atmos	real	K	air_temperature	longitude latitude time1 height2m	time: point	area: areacella			Near-Surface Air Temperature
3hr	tslsi	3hr	land	real	K	surface_temperature	longitude latitude time1	time: point	area: areacella			Surface Temperature Where Land or Sea Ice
3hr	tso	3hr	ocean	real	K	sea_surface_temperature	longitude latitude time1	time: point area: mean where sea	area: areacella			Sea Surface Temperature
3hr	uas	3hr	atmos	real	m s-1	eastward_wind	longitude latitude time1 height10m	time: point				Eastward Near-Surface Wind Speed
3hr	vas	3hr	atmos	real	m s-1	northward_wind	longitude latitude time1 height10m	time: point				Northward Near-Surface Wind Speed
6hrLev	hus	6hr	atmos	real	1	specific_humidity	longitude latitude alevel time1		area: areacella			Specific Humidity
6hrLev	orog	6hr	atmos	real	m	surface_altitude	longitude latitude					Surface Altitude
6hrLev	ps	6hr	atmos	real	Pa	surface_air_pressure	longitude latitude time1		area: areacella			Surface Air Pressure
6hrLev	ta	6hr	atmos	real	K	air_temperature	longitude latitude alevel time1		area: areacella			Air Temperature
6hrLev	ua	6hr	atmos	real	m s-1	eastward_wind	longitude latitude alevel time1					Eastward Wind
6hrLev	va	6hr	atmos	real	m s-1	northward_wind	longitude latitude alevel time1					Northward Wind
6hrPlev	psl	6hr	atmos	real	Pa	air_pressure_at_sea_level	longitude latitude time1		area: areacella			Sea Level Pressure
6hrPlev	ta	6hr	atmos	real	K	air_temperature	longitude latitude plev3 time1		area: areacella			Air Temperature
6hrPlev	ua	6hr	atmos	real	m s-1	eastward_wind	longitude latitude plev3 time1					Eastward Wind
6hrPlev	va	6hr	atmos	real	m s-1	northward_wind	longitude latitude plev3 time1					Northward Wind
Amon	ccb	mon	atmos	real	Pa	air_pressure_at_convective_cloud_base	longitude latitude time	time: mean	area: areacella			Air Pressure at Convective Cloud Base
Amon	cct	mon	atmos	real	Pa	air_pressure_at_convective_cloud_top	longitude latitude time	time: mean	area: areacella			Air Pressure at Convective Cloud Top
Amon	cfc113global	mon	atmos atmosChem	real	1e-12	mole_fraction_of_cfc113_in_air	time	time: mean				Global Mean Mole Fraction of CFC113
Amon	cfc11global	mon	atmos atmosChem	real	1e-12	mole_fraction_of_cfc11_in_air	time	time: mean				Global Mean Mole Fraction of CFC11
Amon	cfc12global	mon	atmos atmosChem	real	1e-12	mole_fraction_of_cfc12_in_air	time	time: mean				Global Mean Mole Fraction of CFC12
Amon	ch4	mon	atmos atmosChem	real	1e-9	mole_fraction_of_methane_in_air	longitude latitude plevs time	time: mean	area: areacella			Mole Fraction of CH4
Amon	ch4	mon	atmos atmosChem	real	1e-9	mole_fraction_of_methane_in_air	longitude latitude plevs time2	time: mean within years time: mean over years	area: areacella			Mole Fraction of CH4
Amon	ch4global	mon	atmos atmosChem	real	1e-9	mole_fraction_of_methane_in_air	time	time: mean				Global Mean Mole Fraction of CH4
Amon	ch4global	mon	atmos atmosChem	real	1e-9	mole_fraction_of_methane_in_air	time2	time: mean within years time: mean over years				Global Mean Mole Fraction of CH4
Amon	ci	mon	atmos	real	1	convection_time_fraction	longitude latitude time	time: mean	area: areacella			Fraction of Time Convection Occurs
Amon	cl	mon	atmos	real	%	cloud_area_fraction_in_atmosphere_layer	longitude latitude alevel time	time: mean	area: areacella			Cloud Area Fraction
Amon	cli	mon	atmos	real	1	mass_fraction_of_cloud_ice_in_air	longitude latitude alevel time	time: mean	area: areacella			Mass Fraction of Cloud Ice
Amon	clivi	mon	atmos	real	kg m-2	atmosphere_cloud_ice_content	longitude latitude time	time: mean	area: areacella			Ice Water Path
Amon	clt	mon	atmos	real	%	cloud_area_fraction	longitude latitude time	time: mean	area: areacella			Total Cloud Fraction
Amon	clw	mon	atmos	real	1	mass_fraction_of_cloud_liquid_water_in_air	longitude latitude alevel time	time: mean	area: areacella			Mass Fraction of Cloud Liquid Water
Amon	clwvi	mon	atmos	real	kg m-2	atmosphere_cloud_condensed_water_content	longitude latitude time	time: mean	area: areacella			Condensed Water Path
Amon	co2	mon	atmos	real	1e-6	mole_fraction_of_carbon_dioxide_in_air	longitude latitude plevs time	time: mean	area: areacella			Mole Fraction of CO2
Amon	co2	mon	atmos	real	1e-6	mole_fraction_of_carbon_dioxide_in_air	longitude latitude plevs time2	time: mean within years time: mean over years	area: areacella			Mole Fraction of CO2
Amon	co2mass	mon	atmos	real	kg	atmosphere_mass_of_carbon_dioxide	time	time: mean				Total Atmospheric Mass of CO2
Amon	co2mass	mon	atmos	real	kg	atmosphere_mass_of_carbon_dioxide	time2	time: mean within years time: mean over years				Total Atmospheric Mass of CO2
Amon	evspsbl	mon	atmos	real	kg m-2 s-1	water_evaporation_flux	longitude latitude time	time: mean	area: areacella			Evaporation
Amon	fco2antt	mon	atmos	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_carbon_dioxide_expressed_as_carbon_due_to_anthropogenic_emission	longitude latitude time	time: mean	area: areacella	up		Carbon Mass Flux into Atmosphere Due to All Anthropogenic Emissions of CO2
Amon	fco2fos	mon	atmos	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_carbon_dioxide_expressed_as_carbon_due_to_emission_from_fossil_fuel_combustion	longitude latitude time	time: mean	area: areacella	up		Carbon Mass Flux into Atmosphere Due to Fossil Fuel Emissions of CO2
Amon	fco2nat	mon	atmos	real	kg m-2 s-1	surface_upward_mass_flux_of_carbon_dioxide_expressed_as_carbon_due_to_emission_from_natural_sources	longitude latitude time	time: mean	area: areacella	up		Surface Carbon Mass Flux into the Atmosphere Due to Natural Sources
Amon	hcfc22global	mon	atmos atmosChem	real	1e-12	mole_fraction_of_hcfc22_in_air	time	time: mean				Global Mean Mole Fraction of HCFC22
Amon	hfls	mon	atmos	real	W m-2	surface_upward_latent_heat_flux	longitude latitude time	time: mean	area: areacella	up		Surface Upward Latent Heat Flux
Amon	hfss	mon	atmos	real	W m-2	surface_upward_sensible_heat_flux	longitude latitude time	time: mean	area: areacella	up		Surface Upward Sensible Heat Flux
Amon	hur	mon	atmos	real	%	relative_humidity	longitude latitude plevs time	time: mean	area: areacella			Relative Humidity
Amon	hurs	mon	atmos	real	%	relative_humidity	longitude latitude time height2m	time: mean	area: areacella			Near-Surface Relative Humidity
Amon	hus	mon	atmos	real	1	specific_humidity	longitude latitude plevs time	time: mean	area: areacella			Specific Humidity
Amon	huss	mon	atmos	real	1	specific_humidity	longitude latitude time height2m	time: mean	area: areacella			Near-Surface Specific Humidity
Amon	mc	mon	atmos	real	kg m-2 s-1	atmosphere_net_upward_convective_mass_flux	longitude latitude alevhalf time	time: mean	area: areacella	up		Convective Mass Flux
Amon	n2o	mon	atmos atmosChem	real	1e-9	mole_fraction_of_nitrous_oxide_in_air	longitude latitude plevs time	time: mean	area: areacella			Mole Fraction of N2O
Amon	n2o	mon	atmos atmosChem	real	1e-9	mole_fraction_of_nitrous_oxide_in_air	longitude latitude plevs time2	time: mean within years time: mean over years	area: areacella			Mole Fraction of N2O
Amon	n2oglobal	mon	atmos atmosChem	real	1e-9	mole_fraction_of_nitrous_oxide_in_air	time	time: mean				Global Mean Mole Fraction of N2O
Amon	n2oglobal	mon	atmos atmosChem	real	1e-9	mole_fraction_of_nitrous_oxide_in_air	time2	time: mean within years time: mean over years				Global Mean Mole Fraction of N2O
Amon	orog	mon	atmos	real	m	surface_altitude	longitude latitude					Surface Altitude
Amon	pfull	mon	atmos	real	Pa	air_pressure	longitude latitude alevel time2	time: mean within years time: mean over years	area: areacella			Pressure on Model Levels
Amon	phalf	mon	atmos	real	Pa	air_pressure	longitude latitude alevhalf time2	time: mean within years time: mean over years	area: areacella			Pressure on Model Half-Levels
Amon	pr	mon	atmos	real	kg m-2 s-1	precipitation_flux	longitude latitude time	time: mean	area: areacella			Precipitation
Amon	prAdjust	mon	atmos	real	kg m-2 s-1	precipitation_flux	longitude latitude time	time: mean	area: areacella			Bias-Corrected Precipitation
Amon	prc	mon	atmos	real	kg m-2 s-1	convective_precipitation_flux	longitude latitude time	time: mean	area: areacella			Convective Precipitation
Amon	prsn	mon	atmos	real	kg m-2 s-1	snowfall_flux	longitude latitude time	time: mean	area: areacella			Snowfall Flux
Amon	prw	mon	atmos	real	kg m-2	atmosphere_water_vapor_content	longitude latitude time	time: mean	area: areacella			Water Vapor Path
Amon	ps	mon	atmos	real	Pa	surface_air_pressure	longitude latitude time	time: mean	area: areacella			Surface Air Pressure
Amon	psl	mon	atmos	real	Pa	air_pressure_at_sea_level	longitude latitude time	time: mean	area: areacella			Sea Level Pressure
Amon	pslAdjust	mon	atmos	real	Pa	air_pressure_at_sea_level	longitude latitude time	time: mean	area: areacella			Bias-Corrected Sea Level Pressure
Amon	rlds	mon	atmos	real	W m-2	surface_downwelling_longwave_flux_in_air	longitude latitude time	time: mean	area: areacella	down		Surface Downwelling Longwave Radiation
Amon	rldscs	mon	atmos	real	W m-2	surface_downwelling_longwave_flux_in_air_assuming_clear_sky	longitude latitude time	time: mean	area: areacella	down		Surface Downwelling Clear-Sky Longwave Radiation
Amon	rlus	mon	atmos	real	W m-2	surface_upwelling_longwave_flux_in_air	longitude latitude time	time: mean	area: areacella	up		Surface Upwelling Longwave Radiation
Amon	rlut	mon	atmos	real	W m-2	toa_outgoing_longwave_flux	longitude latitude time	time: mean	area: areacella	up		TOA Outgoing Longwave Radiation
Amon	rlutcs	mon	atmos	real	W m-2	toa_outgoing_longwave_flux_assuming_clear_sky	longitude latitude time	time: mean	area: areacella	up		TOA Outgoing Clear-Sky Longwave Radiation
Amon	rsds	mon	atmos	real	W m-2	surface_downwelling_shortwave_flux_in_air	longitude latitude time	time: mean	area: areacella	down		Surface Downwelling Shortwave Radiation
Amon	rsdscs	mon	atmos	real	W m-2	surface_downwelling_shortwave_flux_in_air_assuming_clear_sky	longitude latitude time	time: mean	area: areacella	down		Surface Downwelling Clear-Sky Shortwave Radiation
Amon	rsdt	mon	atmos	real	W m-2	toa_incoming_shortwave_flux	longitude latitude time	time: mean	area: areacella	down		TOA Incident Shortwave Radiation
Amon	rsus	mon	atmos	real	W m-2	surface_upwelling_shortwave_flux_in_air	longitude latitude time	time: mean	area: areacella	up		Surface Upwelling Shortwave Radiation
Amon	rsuscs	mon	atmos	real	W m-2	surface_upwelling_shortwave_flux_in_air_assuming_clear_sky	longitude latitude time	time: mean	area: areacella	up		Surface Upwelling Clear-Sky Shortwave Radiation
Amon	rsut	mon	atmos	real	W m-2	toa_outgoing_shortwave_flux	longitude latitude time	time: mean	area: areacella	up		TOA Outgoing Shortwave Radiation
Amon	rsutcs	mon	atmos	real	W m-2	toa_outgoing_shortwave_flux_assuming_clear_sky	longitude latitude time	time: mean	area: areacella	up		TOA Outgoing Clear-Sky Shortwave Radiation
Amon	rtmt	mon	atmos	real	W m-2	net_downward_radiative_flux_at_top_of_atmosphere_model	longitude latitude time	time: mean	area: areacella	down		Net Downward Flux at Top of Model
Amon	sbl	mon	atmos	real	kg m-2 s-1	surface_snow_and_ice_sublimation_flux	longitude latitude time	time: mean	area: areacella			Surface Snow and Ice Sublimation Flux
Amon	sci	mon	atmos	real	1	shallow_convection_time_fraction	longitude latitude time	time: mean	area: areacella			Fraction of Time Shallow Convection Occurs
Amon	sfcWind	mon	atmos	real	m s-1	wind_speed	longitude latitude time height10m	time: mean				Near-Surface Wind Speed
Amon	ta	mon	atmos	real	K	air_temperature	longitude latitude plevs time	time: mean	area: areacella			Air Temperature
Amon	tas	mon	atmos	real	K	air_temperature	longitude latitude time height2m	time: mean	area: areacella			Near-Surface Air Temperature
Amon	tasAdjust	mon	atmos	real	K	air_temperature	longitude latitude time height2m	time: mean	area: areacella			Bias-Corrected Near-Surface Air Temperature
Amon	tasmax	mon	atmos	real	K	air_temperature	longitude latitude time height2m	time: maximum within days time: mean over days	area: areacella			Daily Maximum Near-Surface Air Temperature
Amon	tasmin	mon	atmos	real	K	air_temperature	longitude latitude time height2m	time: minimum within days time: mean over days	area: areacella			Daily Minimum Near-Surface Air Temperature
Amon	tauu	mon	atmos	real	Pa	surface_downward_eastward_stress	longitude latitude time	time: mean		down		Surface Downward Eastward Wind Stress
Amon	tauv	mon	atmos	real	Pa	surface_downward_northward_stress	longitude latitude time	time: mean		down		Surface Downward Northward Wind Stress
Amon	tro3	mon	atmos atmosChem	real	1e-9	mole_fraction_of_ozone_in_air	longitude latitude plevs time	time: mean	area: areacella			Mole Fraction of O3
Amon	tro3	mon	atmos atmosChem	real	1e-9	mole_fraction_of_ozone_in_air	longitude latitude plevs time2	time: mean within years time: mean over years	area: areacella			Mole Fraction of O3
Amon	ts	mon	atmos	real	K	surface_temperature	longitude latitude time	time: mean	area: areacella			Surface Temperature
Amon	tsAdjust	mon	atmos	real	K	surface_temperature	longitude latitude time	time: mean	area: areacella			Bias-Corrected Surface Temperature
Amon	ua	mon	atmos	real	m s-1	eastward_wind	longitude latitude plevs time	time: mean				Eastward Wind
Amon	uas	mon	atmos	real	m s-1	eastward_wind	longitude latitude time height10m	time: mean				Eastward Near-Surface Wind
Amon	va	mon	atmos	real	m s-1	northward_wind	longitude latitude plevs time	time: mean				Northward Wind
Amon	vas	mon	atmos	real	m s-1	northward_wind	longitude latitude time height10m	time: mean				Northward Near-Surface Wind
Amon	wap	mon	atmos	real	Pa s-1	lagrangian_tendency_of_air_pressure	longitude latitude plevs time	time: mean	area: areacella			omega (=dp/dt)
Amon	zg	mon	atmos	real	m	geopotential_height	longitude latitude plevs time	time: mean	area: areacella			Geopotential Height
LImon	agesno	mon	landIce land	real	day	age_of_surface_snow	longitude latitude time	time: mean (with samples weighted by snow mass) area: mean where land	area: areacella			Snow Age
LImon	hfdsn	mon	landIce land	real	W m-2	surface_downward_heat_flux_in_snow	longitude latitude time	time: mean area: mean where land	area: areacella	down		Downward Heat Flux into Snow Where Land over Land
LImon	lwsnl	mon	landIce land	real	kg m-2	liquid_water_content_of_snow_layer	longitude latitude time	time: mean area: mean where land	area: areacella			Liquid Water Content of Snow Layer
LImon	pflw	mon	landIce land	real	kg m-2	liquid_water_content_of_permafrost_layer	longitude latitude time	time: mean area: mean where land	area: areacella			Liquid Water Content of Permafrost Layer
LImon	sbl	mon	landIce land	real	kg m-2 s-1	surface_snow_and_ice_sublimation_flux	longitude latitude time	time: mean area: mean where land	area: areacella			Surface Snow and Ice Sublimation Flux
LImon	snc	mon	landIce land	real	%	surface_snow_area_fraction	longitude latitude time	time: mean	area: areacella			Snow Area Fraction
LImon	snd	mon	landIce land	real	m	surface_snow_thickness	longitude latitude time	time: mean area: mean where land	area: areacella			Snow Depth
LImon	snm	mon	landIce land	real	kg m-2 s-1	surface_snow_melt_flux	longitude latitude time	time: mean area: mean where land	area: areacella			Surface Snow Melt
LImon	snw	mon	landIce land	real	kg m-2	surface_snow_amount	longitude latitude time	time: mean area: mean where land	area: areacella			Surface Snow Amount
LImon	sootsn	mon	landIce land	real	kg m-2	soot_content_of_surface_snow	longitude latitude time	time: mean area: mean where land	area: areacella			Snow Soot Content
LImon	tpf	mon	landIce land	real	m	permafrost_layer_thickness	longitude latitude time	time: mean area: mean where land	area: areacella			Permafrost Layer Thickness
LImon	tsn	mon	landIce land	real	K	temperature_in_surface_snow	longitude latitude time	time: mean (with samples weighted by snow mass) area: mean where land	area: areacella			Snow Internal Temperature
Lmon	baresoilFrac	mon	land	real	%	area_fraction	longitude latitude time typebare	time: mean	area: areacella			Bare Soil Fraction
Lmon	burntArea	mon	land	real	%	area_fraction	longitude latitude time	time: mean	area: areacella			Burnt Area Fraction
Lmon	c3PftFrac	mon	land	real	%	area_fraction	longitude latitude time typec3pft	time: mean	area: areacella			Total C3 PFT Cover Fraction
Lmon	c4PftFrac	mon	land	real	%	area_fraction	longitude latitude time typec4pft	time: mean	area: areacella			Total C4 PFT Cover Fraction
Lmon	cCwd	mon	land	real	kg m-2	wood_debris_carbon_content	longitude latitude time	time: mean area: mean where land	area: areacella			Carbon Mass in Coarse Woody Debris
Lmon	cLeaf	mon	land	real	kg m-2	leaf_carbon_content	longitude latitude time	time: mean area: mean where land	area: areacella			Carbon Mass in Leaves
Lmon	cLitter	mon	land	real	kg m-2	litter_carbon_content	longitude latitude time	time: mean area: mean where land	area: areacella			Carbon Mass in Litter Pool
Lmon	cLitterAbove	mon	land	real	kg m-2	surface_litter_carbon_content	longitude latitude time	time: mean area: mean where land	area: areacella			Carbon Mass in Above-Ground Litter
Lmon	cLitterBelow	mon	land	real	kg m-2	subsurface_litter_carbon_content	longitude latitude time	time: mean area: mean where land	area: areacella			Carbon Mass in Below-Ground Litter
Lmon	cMisc	mon	land	real	kg m-2	miscellaneous_living_matter_carbon_content	longitude latitude time	time: mean area: mean where land	area: areacella			Carbon Mass in Other Living Compartments on Land
Lmon	cProduct	mon	land	real	kg m-2	carbon_content_of_products_of_anthropogenic_land_use_change	longitude latitude time	time: mean area: mean where land	area: areacella			Carbon Mass in Products of Land Use Change
Lmon	cRoot	mon	land	real	kg m-2	root_carbon_content	longitude latitude time	time: mean area: mean where land	area: areacella			Carbon Mass in Roots
Lmon	cSoil	mon	land	real	kg m-2	soil_carbon_content	longitude latitude time	time: mean area: mean where land	area: areacella			Carbon Mass in Soil Pool
Lmon	cSoilFast	mon	land	real	kg m-2	fast_soil_pool_carbon_content	longitude latitude time	time: mean area: mean where land	area: areacella			Carbon Mass in Fast Soil Pool
Lmon	cSoilMedium	mon	land	real	kg m-2	medium_soil_pool_carbon_content	longitude latitude time	time: mean area: mean where land	area: areacella			Carbon Mass in Medium Soil Pool
Lmon	cSoilSlow	mon	land	real	kg m-2	slow_soil_pool_carbon_content	longitude latitude time	time: mean area: mean where land	area: areacella			Carbon Mass in Slow Soil Pool
Lmon	cVeg	mon	land	real	kg m-2	vegetation_carbon_content	longitude latitude time	time: mean area: mean where land	area: areacella			Carbon Mass in Vegetation
Lmon	cWood	mon	land	real	kg m-2	wood_carbon_content	longitude latitude time	time: mean area: mean where land	area: areacella			Carbon Mass in Wood
Lmon	cropFrac	mon	land	real	%	area_fraction	longitude latitude time	time: mean	area: areacella			Crop Fraction
Lmon	evspsblsoi	mon	land	real	kg m-2 s-1	water_evaporation_flux_from_soil	longitude latitude time	time: mean area: mean where land	area: areacella	up		Water Evaporation from Soil
Lmon	evspsblveg	mon	land	real	kg m-2 s-1	water_evaporation_flux_from_canopy	longitude latitude time	time: mean area: mean where land	area: areacella	up		Evaporation from Canopy
Lmon	fFire	mon	land	real	kg m-2 s-1	surface_upward_mass_flux_of_carbon_dioxide_expressed_as_carbon_due_to_emission_from_fires_excluding_anthropogenic_land_use_change	longitude latitude time	time: mean area: mean where land	area: areacella	up		Carbon Mass Flux into Atmosphere due to CO2 Emission from Fire
Lmon	fGrazing	mon	land	real	kg m-2 s-1	surface_upward_mass_flux_of_carbon_dioxide_expressed_as_carbon_due_to_emission_from_grazing	longitude latitude time	time: mean area: mean where land	area: areacella	up		Carbon Mass Flux into Atmosphere due to Grazing on Land
Lmon	fHarvest	mon	land	real	kg m-2 s-1	surface_upward_mass_flux_of_carbon_dioxide_expressed_as_carbon_due_to_emission_from_crop_harvesting	longitude latitude time	time: mean area: mean where land	area: areacella	up		Carbon Mass Flux into Atmosphere due to Crop Harvesting
Lmon	fLitterSoil	mon	land	real	kg m-2 s-1	carbon_mass_flux_into_soil_from_litter	longitude latitude time	time: mean area: mean where land	area: areacella			Total Carbon Mass Flux from Litter to Soil
Lmon	fLuc	mon	land	real	kg m-2 s-1	surface_net_upward_mass_flux_of_carbon_dioxide_expressed_as_carbon_due_to_emission_from_anthropogenic_land_use_change	longitude latitude time	time: mean area: mean where land	area: areacella	up		Net Carbon Mass Flux into Atmosphere due to Land Use Change
Lmon	fVegLitter	mon	land	real	kg m-2 s-1	litter_carbon_flux	longitude latitude time	time: mean area: mean where land	area: areacella			Total Carbon Mass Flux from Vegetation to Litter
Lmon	fVegSoil	mon	land	real	kg m-2 s-1	carbon_mass_flux_into_soil_from_vegetation_excluding_litter	longitude latitude time	time: mean area: mean where land	area: areacella			Total Carbon Mass Flux from Vegetation Directly to Soil
Lmon	gpp	mon	land	real	kg m-2 s-1	gross_primary_productivity_of_carbon	longitude latitude time	time: mean area: mean where land	area: areacella	down		Carbon Mass Flux out of Atmosphere due to Gross Primary Production on Land
Lmon	grassFrac	mon	land	real	%	area_fraction	longitude latitude time	time: mean	area: areacella			Natural Grass Fraction
Lmon	lai	mon	land	real	1	leaf_area_index	longitude latitude time	time: mean area: mean where land	area: areacella			Leaf Area Index
Lmon	landCoverFrac	mon	land	real	%	area_fraction	longitude latitude vegtype time	time: mean	area: areacella			Plant Functional Type Grid Fraction
Lmon	mrfso	mon	land landIce	real	kg m-2	soil_frozen_water_content	longitude latitude time	time: mean area: mean where land	area: areacella			Soil Frozen Water Content
Lmon	mrlsl	mon	land	real	kg m-2	moisture_content_of_soil_layer	longitude latitude sdepth time	time: mean area: mean where land	area: areacella			Water Content of Soil Layer
Lmon	mrro	mon	land	real	kg m-2 s-1	runoff_flux	longitude latitude time	time: mean area: mean where land	area: areacella			Total Runoff
Lmon	mrros	mon	land	real	kg m-2 s-1	surface_runoff_flux	longitude latitude time	time: mean area: mean where land	area: areacella			Surface Runoff
Lmon	mrso	mon	land	real	kg m-2	soil_moisture_content	longitude latitude time	time: mean area: mean where land	area: areacella			Total Soil Moisture Content
Lmon	mrsos	mon	land	real	kg m-2	moisture_content_of_soil_layer	longitude latitude time sdepth1	time: mean area: mean where land	area: areacella			Moisture in Upper Portion of Soil Column
Lmon	nbp	mon	land	real	kg m-2 s-1	surface_net_downward_mass_flux_of_carbon_dioxide_expressed_as_carbon_due_to_all_land_processes	longitude latitude time	time: mean area: mean where land	area: areacella	down		Carbon Mass Flux out of Atmosphere due to Net Biospheric Production on Land
Lmon	nep	mon	land	real	kg m-2 s-1	surface_net_downward_mass_flux_of_carbon_dioxide_expressed_as_carbon_due_to_all_land_processes_excluding_anthropogenic_land_use_change	longitude latitude time	time: mean area: mean where land	area: areacella	down		Net Carbon Mass Flux out of Atmophere due to Net Ecosystem Productivity on Land.
Lmon	npp	mon	land	real	kg m-2 s-1	net_primary_productivity_of_carbon	longitude latitude time	time: mean area: mean where land	area: areacella	down		Carbon Mass Flux out of Atmosphere due to Net Primary Production on Land
Lmon	nppLeaf	mon	land	real	kg m-2 s-1	net_primary_productivity_of_carbon_accumulated_in_leaves	longitude latitude time	time: mean area: mean where land	area: areacella	down		Carbon Mass Flux due to NPP Allocation to Leaf
Lmon	nppRoot	mon	land	real	kg m-2 s-1	net_primary_productivity_of_carbon_accumulated_in_roots	longitude latitude time	time: mean area: mean where land	area: areacella	down		Carbon Mass Flux due to NPP Allocation to Roots
Lmon	nppWood	mon	land	real	kg m-2 s-1	net_primary_productivity_of_carbon_accumulated_in_wood	longitude latitude time	time: mean area: mean where land	area: areacella	down		Carbon Mass Flux due to NPP Allocation to Wood
Lmon	pastureFrac	mon	land	real	%	area_fraction	longitude latitude time	time: mean	area: areacella			Anthropogenic Pasture Fraction
Lmon	prveg	mon	land	real	kg m-2 s-1	precipitation_flux_onto_canopy	longitude latitude time	time: mean area: mean where land	area: areacella			Precipitation onto Canopy
Lmon	rGrowth	mon	land	real	kg m-2 s-1	surface_upward_carbon_mass_flux_due_to_plant_respiration_for_biomass_growth	longitude latitude time	time: mean area: mean where land	area: areacella	up		Carbon Mass Flux into Atmosphere due to Growth Autotrophic Respiration on Land
Lmon	rMaint	mon	land	real	kg m-2 s-1	surface_upward_carbon_mass_flux_due_to_plant_respiration_for_biomass_maintenance	longitude latitude time	time: mean area: mean where land	area: areacella	up		Carbon Mass Flux into Atmosphere due to Maintenance Autotrophic Respiration on Land
Lmon	ra	mon	land	real	kg m-2 s-1	plant_respiration_carbon_flux	longitude latitude time	time: mean area: mean where land	area: areacella	up		Carbon Mass Flux into Atmosphere due to Autotrophic (Plant) Respiration on Land
Lmon	residualFrac	mon	land	real	%	area_fraction	longitude latitude time	time: mean	area: areacella			Fraction of Grid Cell that is Land but Neither Vegetation-Covered nor Bare Soil
Lmon	rh	mon	land	real	kg m-2 s-1	heterotrophic_respiration_carbon_flux	longitude latitude time	time: mean area: mean where land	area: areacella	up		Carbon Mass Flux into Atmosphere due to Heterotrophic Respiration on Land
Lmon	shrubFrac	mon	land	real	%	area_fraction	longitude latitude time	time: mean	area: areacella			Shrub Fraction
Lmon	tran	mon	land	real	kg m-2 s-1	transpiration_flux	longitude latitude time	time: mean area: mean where land	area: areacella	up		Transpiration
Lmon	treeFrac	mon	land	real	%	area_fraction	longitude latitude time	time: mean	area: areacella			Tree Cover Fraction
Lmon	treeFracPrimDec	mon	land	real	%	area_fraction	longitude latitude time typepdec	time: mean	area: areacella			Total Primary Deciduous Tree Fraction
Lmon	treeFracPrimEver	mon	land	real	%	area_fraction	longitude latitude time typepever	time: mean	area: areacella			Total Primary Evergreen Tree Cover Fraction
Lmon	treeFracSecDec	mon	land	real	%	area_fraction	longitude latitude time typesdec	time: mean	area: areacella			Total Secondary Deciduous Tree Cover Fraction
Lmon	treeFracSecEver	mon	land	real	%	area_fraction	longitude latitude time typesever	time: mean	area: areacella			Total Secondary Evergreen Tree Cover Fraction
Lmon	tsl	mon	land	real	K	soil_temperature	longitude latitude sdepth time	time: mean	area: areacella			Temperature of Soil
OImon	ageice	mon	seaIce	real	years	age_of_sea_ice	longitude latitude time	time: mean (weighted b mass of sea ice)	area: areacello			Age of Sea Ice
OImon	bmelt	mon	seaIce	real	kg m-2 s-1	tendency_of_sea_ice_amount_due_to_basal_melting	longitude latitude time	time: mean area: mean where sea	area: areacello			Rate of Melt at Sea Ice Base
OImon	divice	mon	seaIce	real	s-1	divergence_of_sea_ice_velocity	longitude latitude time	time: mean (weighted by area of sea ice)	area: areacello			Strain Rate Divergence of Sea Ice
OImon	eshrice	mon	seaIce	real	s-1	eastward_derivative_of_northward_sea_ice_velocity	longitude latitude time	time: mean (weighted by area of sea ice)	area: areacello			Eastward Derivative of Northward Sea Ice Velocity
OImon	evap	mon	seaIce	real	kg m-2 s-1	water_evaporation_flux	longitude latitude time	time: mean area: mean where sea_ice over sea	area: areacello	up		Water Evaporation Flux from Sea Ice
OImon	grCongel	mon	seaIce	real	kg m-2 s-1	tendency_of_sea_ice_amount_due_to_congelation_ice_accumulation	longitude latitude time	time: mean area: mean where sea	area: areacello			Congelation Sea Ice Growth Rate
OImon	grFrazil	mon	seaIce	real	kg m-2 s-1	tendency_of_sea_ice_amount_due_to_frazil_ice_accumulation_in_leads	longitude latitude time	time: mean area: mean where sea	area: areacello			Frazil Sea Ice Growth (Leads) Rate
OImon	grLateral	mon	seaIce	real	kg m-2 s-1	tendency_of_sea_ice_amount_due_to_lateral_growth_of_ice_floes	longitude latitude time	time: mean area: mean where sea	area: areacello			Lateral Sea Ice Growth Rate
OImon	hcice	mon	seaIce	real	J m-2	integral_of_sea_ice_temperature_wrt_depth_expressed_as_heat_content	longitude latitude time	time: mean (weighted by mass of sea ice)	area: areacello			Sea Ice Heat Content
OImon	hflssi	mon	seaIce	real	W m-2	surface_upward_latent_heat_flux	longitude latitude time	time: mean area: mean where sea_ice over sea	area: areacello	up		Surface Upward Latent Heat Flux over Sea Ice
OImon	hfssi	mon	seaIce	real	W m-2	surface_upward_sensible_heat_flux	longitude latitude time	time: mean area: mean where sea_ice over sea	area: areacello	up		Surface Upward Sensible Heat Flux over Sea Ice
OImon	ialb	mon	seaIce	real	1	sea_ice_albedo	longitude latitude time	time: mean area: mean where sea_ice	area: areacello			Sea Ice Albedo
OImon	nshrice	mon	seaIce	real	s-1	northward_derivative_of_eastward_sea_ice_velocity	longitude latitude time	time: mean (weighted by area of sea ice)	area: areacello			Northward Derivative of Eastward Sea Ice Velocity
OImon	pr	mon	seaIce	real	kg m-2 s-1	rainfall_flux	longitude latitude time	time: mean area: mean where sea_ice over sea	area: areacello			Surface Rainfall Rate into the Sea Ice Portion of the Grid Cell
OImon	prsn	mon	seaIce	real	kg m-2 s-1	snowfall_flux	longitude latitude time	time: mean area: mean where sea_ice over sea	area: areacello			Surface Snowfall Rate into the Sea Ice Portion of the Grid Cell
OImon	ridgice	mon	seaIce	real	s-1	tendency_of_sea_ice_area_fraction_due_to_ridging	longitude latitude time	time: mean (weighted by area of sea ice)	area: areacello			Sea Ice Ridging Rate
OImon	rldssi	mon	seaIce	real	W m-2	surface_downwelling_longwave_flux_in_air	longitude latitude time	time: mean area: mean where sea_ice over sea	area: areacello	down		Downwelling Long Wave over Sea Ice
OImon	rlussi	mon	seaIce	real	W m-2	surface_upwelling_longwave_flux_in_air	longitude latitude time	time: mean area: mean where sea_ice over sea	area: areacello	up		Upward Long Wave over Sea Ice
OImon	rsdssi	mon	seaIce	real	W m-2	surface_downwelling_shortwave_flux_in_air	longitude latitude time	time: mean area: mean where sea_ice over sea	area: areacello	down		Downwelling Shortwave over Sea Ice
OImon	rsussi	mon	seaIce	real	W m-2	surface_upwelling_shortwave_flux_in_air	longitude latitude time	time: mean area: mean where sea_ice over sea	area: areacello	up		Upward Shortwave over Sea Ice
OImon	sblsi	mon	seaIce	real	kg m-2 s-1	surface_snow_and_ice_sublimation_flux	longitude latitude time	time: mean area: mean where sea_ice over sea	area: areacello	up		Sublimation over Sea Ice
OImon	sic	mon	seaIce ocean	real	%	sea_ice_area_fraction	longitude latitude time	time: mean	area: areacello			Sea Ice Area Fraction
OImon	sim	mon	seaIce ocean	real	kg m-2	sea_ice_and_surface_snow_amount	longitude latitude time	time: mean area: mean where sea	area: areacello			Sea Ice Plus Surface Snow Amount
OImon	sit	mon	seaIce ocean	real	m	sea_ice_thickness	longitude latitude time	time: mean area: mean where sea	area: areacello			Sea Ice Thickness
OImon	snc	mon	seaIce	real	%	surface_snow_area_fraction	longitude latitude time	time: mean	area: areacello			Surface Snow Area Fraction
OImon	snd	mon	seaIce	real	m	surface_snow_thickness	longitude latitude time	time: mean area: mean where sea	area: areacello			Snow Depth
OImon	snoToIce	mon	seaIce	real	kg m-2 s-1	tendency_of_sea_ice_amount_due_to_snow_conversion	longitude latitude time	time: mean area: mean where sea	area: areacello			Snow-Ice Formation Rate
OImon	snomelt	mon	seaIce	real	kg m-2 s-1	surface_snow_melt_flux	longitude latitude time	time: mean area: mean where sea	area: areacello			Snow Melt Rate
OImon	ssi	mon	seaIce	real	psu	sea_ice_salinity	longitude latitude time	time: mean (weighted by mass of sea ice)	area: areacello			Sea Ice Salinity
OImon	strairx	mon	seaIce	real	N m-2	surface_downward_x_stress	longitude latitude time	time: mean (weighted by area of sea ice)		down		X-Component of Atmospheric Stress On Sea Ice
OImon	strairy	mon	seaIce	real	N m-2	surface_downward_y_stress	longitude latitude time	time: mean (weighted by area of sea ice)		down		Y-Component of Atmospheric Stress On Sea Ice
OImon	streng	mon	seaIce	real	N m-1	compressive_strength_of_sea_ice	longitude latitude time	time: mean (weighted by area of sea ice)	area: areacello			Compressive Sea Ice Strength
OImon	strocnx	mon	seaIce ocean	real	N m-2	upward_x_stress_at_sea_ice_base	longitude latitude time	time: mean (weighted by area of sea ice)				X-Component of Ocean Stress On Sea Ice
OImon	strocny	mon	seaIce ocean	real	N m-2	upward_y_stress_at_sea_ice_base	longitude latitude time	time: mean (weighted by area of sea ice)				Y-Component of Ocean Stress On Sea Ice
OImon	tmelt	mon	seaIce	real	kg m-2 s-1	tendency_of_sea_ice_amount_due_to_surface_melting	longitude latitude time	time: mean area: mean where sea	area: areacello			Rate of Melt at Upper Surface of Sea Ice
OImon	transifs	mon	seaIce	real	kg s-1	sea_ice_transport_across_line	time	time: mean				Sea Ice Mass Transport Through Fram Strait
OImon	transix	mon	seaIce	real	kg s-1	sea_ice_x_transport	longitude latitude time	time: mean				X-Component of Sea Ice Mass Transport
OImon	transiy	mon	seaIce	real	kg s-1	sea_ice_y_transport	longitude latitude time	time: mean				Y-Component of Sea Ice Mass Transport
OImon	tsice	mon	seaIce	real	K	surface_temperature	longitude latitude time	time: mean (weighted by area of sea ice)	area: areacello			Surface Temperature of Sea Ice
OImon	tsnint	mon	seaIce	real	K	sea_ice_surface_temperature	longitude latitude time	time: mean (weighted by area of snow-covered sea ice)	area: areacello			Temperature at Interface Between Sea Ice and Snow
Oclim	difmxybo	monClim	ocean	real	m4 s-1	ocean_momentum_xy_biharmonic_diffusivity	longitude latitude olevel time2	time: mean within years time: mean over years	area: areacello volume: volcello			Ocean Momentum XY Biharmonic Diffusivity
Oclim	difmxybo	monClim	ocean	real	m4 s-1	ocean_momentum_xy_biharmonic_diffusivity	longitude latitude time2	time: mean within years time: mean over years	area: areacello			Ocean Momentum XY Biharmonic Diffusivity
Oclim	difmxylo	monClim	ocean	real	m2 s-1	ocean_momentum_xy_laplacian_diffusivity	longitude latitude olevel time2	time: mean within years time: mean over years	area: areacello volume: volcello			Ocean Momentum XY Laplacian Diffusivity
Oclim	difmxylo	monClim	ocean	real	m2 s-1	ocean_momentum_xy_laplacian_diffusivity	longitude latitude time2	time: mean within years time: mean over years	area: areacello			Ocean Momentum XY Laplacian Diffusivity
Oclim	diftrbbo	monClim	ocean	real	m4 s-1	ocean_tracer_bolus_biharmonic_diffusivity	longitude latitude olevel time2	time: mean within years time: mean over years	area: areacello volume: volcello			Ocean Tracer Bolus Biharmonic Diffusivity
Oclim	diftrbbo	monClim	ocean	real	m4 s-1	ocean_tracer_bolus_biharmonic_diffusivity	longitude latitude time2	time: mean within years time: mean over years	area: areacello			Ocean Tracer Bolus Biharmonic Diffusivity
Oclim	diftrblo	monClim	ocean	real	m2 s-1	ocean_tracer_bolus_laplacian_diffusivity	longitude latitude olevel time2	time: mean within years time: mean over years	area: areacello volume: volcello			Ocean Tracer Bolus Laplacian Diffusivity
Oclim	diftrblo	monClim	ocean	real	m2 s-1	ocean_tracer_bolus_laplacian_diffusivity	longitude latitude time2	time: mean within years time: mean over years	area: areacello			Ocean Tracer Bolus Laplacian Diffusivity
Oclim	diftrebo	monClim	ocean	real	m4 s-1	ocean_tracer_epineutral_biharmonic_diffusivity	longitude latitude olevel time2	time: mean within years time: mean over years	area: areacello volume: volcello			Ocean Tracer Epineutral Biharmonic Diffusivity
Oclim	diftrebo	monClim	ocean	real	m4 s-1	ocean_tracer_epineutral_biharmonic_diffusivity	longitude latitude time2	time: mean within years time: mean over years	area: areacello			Ocean Tracer Epineutral Biharmonic Diffusivity
Oclim	diftrelo	monClim	ocean	real	m2 s-1	ocean_tracer_epineutral_laplacian_diffusivity	longitude latitude olevel time2	time: mean within years time: mean over years	area: areacello volume: volcello			Ocean Tracer Epineutral Laplacian Diffusivity
Oclim	diftrelo	monClim	ocean	real	m2 s-1	ocean_tracer_epineutral_laplacian_diffusivity	longitude latitude time2	time: mean within years time: mean over years	area: areacello			Ocean Tracer Epineutral Laplacian Diffusivity
Oclim	diftrxybo	monClim	ocean	real	m4 s-1	ocean_tracer_xy_biharmonic_diffusivity	longitude latitude olevel time2	time: mean within years time: mean over years	area: areacello volume: volcello			Ocean Tracer XY Biharmonic Diffusivity
Oclim	diftrxybo	monClim	ocean	real	m4 s-1	ocean_tracer_xy_biharmonic_diffusivity	longitude latitude time2	time: mean within years time: mean over years	area: areacello			Ocean Tracer XY Biharmonic Diffusivity
Oclim	diftrxylo	monClim	ocean	real	m2 s-1	ocean_tracer_xy_laplacian_diffusivity	longitude latitude olevel time2	time: mean within years time: mean over years	area: areacello volume: volcello			Ocean Tracer XY Laplacian Diffusivity
Oclim	diftrxylo	monClim	ocean	real	m2 s-1	ocean_tracer_xy_laplacian_diffusivity	longitude latitude time2	time: mean within years time: mean over years	area: areacello			Ocean Tracer XY Laplacian Diffusivity
Oclim	difvho	monClim	ocean	real	m2 s-1	ocean_vertical_heat_diffusivity	longitude latitude olevel time2	time: mean within years time: mean over years	area: areacello volume: volcello			Ocean Vertical Heat Diffusivity
Oclim	difvmbo	monClim	ocean	real	m2 s-1	ocean_vertical_momentum_diffusivity_due_to_background	longitude latitude olevel time2	time: mean within years time: mean over years	area: areacello volume: volcello			Ocean Vertical Momentum Diffusivity due to Background
Oclim	difvmfdo	monClim	ocean	real	m2 s-1	ocean_vertical_momentum_diffusivity_due_to_form_drag	longitude latitude olevel time2	time: mean within years time: mean over years	area: areacello volume: volcello			Ocean Vertical Momentum Diffusivity due to Form Drag
Oclim	difvmo	monClim	ocean	real	m2 s-1	ocean_vertical_momentum_diffusivity	longitude latitude olevel time2	time: mean within years time: mean over years	area: areacello volume: volcello			Ocean Vertical Momentum Diffusivity
Oclim	difvmto	monClim	ocean	real	m2 s-1	ocean_vertical_momentum_diffusivity_due_to_tides	longitude latitude olevel time2	time: mean within years time: mean over years	area: areacello volume: volcello			Ocean Vertical Momentum Diffusivity due to Tides
Oclim	difvso	monClim	ocean	real	m2 s-1	ocean_vertical_salt_diffusivity	longitude latitude olevel time2	time: mean within years time: mean over years	area: areacello volume: volcello			Ocean Vertical Salt Diffusivity
Oclim	difvtrbo	monClim	ocean	real	m2 s-1	ocean_vertical_tracer_diffusivity_due_to_background	longitude latitude olevel time2	time: mean within years time: mean over years	area: areacello volume: volcello			Ocean Vertical Tracer Diffusivity due to Background
Oclim	difvtrto	monClim	ocean	real	m2 s-1	ocean_vertical_tracer_diffusivity_due_to_tides	longitude latitude olevel time2	time: mean within years time: mean over years	area: areacello volume: volcello			Ocean Vertical Tracer Diffusivity due to Tides
Oclim	dispkevfo	monClim	ocean	real	W m-2	ocean_kinetic_energy_dissipation_per_unit_area_due_to_vertical_friction	longitude latitude olevel time2	time: mean within years time: mean over years	area: areacello volume: volcello			Ocean Kinetic Energy Dissipation Per Unit Area due to Vertical Friction
Oclim	dispkexyfo	monClim	ocean	real	W m-2	ocean_kinetic_energy_dissipation_per_unit_area_due_to_xy_friction	longitude latitude olevel time2	time: mean within years time: mean over years	area: areacello volume: volcello			Ocean Kinetic Energy Dissipation Per Unit Area due to XY Friction
Oclim	dispkexyfo	monClim	ocean	real	W m-2	ocean_kinetic_energy_dissipation_per_unit_area_due_to_xy_friction	longitude latitude time2	time: mean within years time: mean over years	area: areacello			Ocean Kinetic Energy Dissipation Per Unit Area due to XY Friction
Oclim	tnkebto	monClim	ocean	real	W m-2	tendency_of_ocean_eddy_kinetic_energy_content_due_to_bolus_transport	longitude latitude olevel time2	time: mean within years time: mean over years	area: areacello volume: volcello			Tendency of Ocean Eddy Kinetic Energy Content due to Bolus Transport
Oclim	tnkebto	monClim	ocean	real	W m-2	tendency_of_ocean_eddy_kinetic_energy_content_due_to_bolus_transport	longitude latitude time2	time: mean within years time: mean over years	area: areacello			Tendency of Ocean Eddy Kinetic Energy Content due to Bolus Transport
Oclim	tnpeo	monClim	ocean	real	W m-2	tendency_of_ocean_potential_energy_content	longitude latitude olevel time2	time: mean within years time: mean over years	area: areacello volume: volcello			Tendency of Ocean Potential Energy Content
Oclim	tnpeot	monClim	ocean	real	W m-2	tendency_of_ocean_potential_energy_content_due_to_tides	longitude latitude olevel time2	time: mean within years time: mean over years	area: areacello volume: volcello			Tendency of Ocean Potential Energy Content due to Tides
Oclim	tnpeotb	monClim	ocean	real	W m-2	tendency_of_ocean_potential_energy_content_due_to_background	longitude latitude olevel time2	time: mean within years time: mean over years	area: areacello volume: volcello			Tendency of Ocean Potential Energy Content due to Background
Oclim	zfull	monClim	ocean	real	m	depth_below_geoid	longitude latitude olevel time2	time: mean within years time: mean over years	area: areacello			Depth Below Geoid of Ocean Layer
Oclim	zhalf	monClim	ocean	real	m	depth_below_geoid	longitude latitude olevel time2	time: mean within years time: mean over years	area: areacello			Depth Below Geoid of Interfaces Between Ocean Layers
Omon	agessc	mon	ocean	real	yr	sea_water_age_since_surface_contact	longitude latitude olevel time	time: mean	area: areacello volume: volcello			Sea Water Age Since Surface Contact
Omon	arag	mon	ocnBgchem	real	mol m-3	mole_concentration_of_aragonite_expressed_as_carbon_in_sea_water	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Aragonite Concentration at Surface
Omon	bacc	mon	ocnBgchem	real	mol m-3	mole_concentration_of_bacteria_expressed_as_carbon_in_sea_water	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Bacterial Carbon Concentration at Surface
Omon	bfe	mon	ocnBgchem	real	mol m-3	mole_concentration_of_particulate_organic_matter_expressed_as_iron_in_sea_water	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Particulate Biogenic Iron Concentration at Surface
Omon	bsi	mon	ocnBgchem	real	mol m-3	mole_concentration_of_particulate_matter_expressed_as_silicon_in_sea_water	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Particulate Biogenic Silica Concentration at Surface
Omon	calc	mon	ocnBgchem	real	mol m-3	mole_concentration_of_calcite_expressed_as_carbon_in_sea_water	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Calcite Concentration at Surface
Omon	cfc11	mon	ocean	real	mol kg-1	moles_of_cfc11_per_unit_mass_in_sea_water	longitude latitude olevel time	time: mean	area: areacello volume: volcello			Moles Per Unit Mass of CFC-11 in Sea Water
Omon	chl	mon	ocnBgchem	real	kg m-3	mass_concentration_of_phytoplankton_expressed_as_chlorophyll_in_sea_water	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Total Chlorophyll Mass Concentration at Surface
Omon	chlcalc	mon	ocnBgchem	real	kg m-3	mass_concentration_of_calcareous_phytoplankton_expressed_as_chlorophyll_in_sea_water	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Mass Concentration of Calcareous Phytoplankton expressed as Chlorophyll in Sea Water at Surface
Omon	chldiat	mon	ocnBgchem	real	kg m-3	mass_concentration_of_diatoms_expressed_as_chlorophyll_in_sea_water	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Diatom Chlorophyll Mass Concentration at Surface
Omon	chldiaz	mon	ocnBgchem	real	kg m-3	mass_concentration_of_diazotrophs_expressed_as_chlorophyll_in_sea_water	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Mass Concentration of Diazotrophs expressed as Chlorophyll in Sea Water at Surface
Omon	chlmisc	mon	ocnBgchem	real	kg m-3	mass_concentration_of_miscellaneous_phytoplankton_expressed_as_chlorophyll_in_sea_water	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Other Phytoplankton Chlorophyll Mass Concentration at Surface
Omon	chlpico	mon	ocnBgchem	real	kg m-3	mass_concentration_of_picophytoplankton_expressed_as_chlorophyll_in_sea_water	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Mass Concentration of Picophytoplankton expressed as Chlorophyll in Sea Water at Surface
Omon	co3	mon	ocnBgchem	real	mol m-3	mole_concentration_of_carbonate_expressed_as_carbon_in_sea_water	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Mole Concentration of Carbonate expressed as Carbon in Sea Water at Surface
Omon	co3satarag	mon	ocnBgchem	real	mol m-3	mole_concentration_of_aragonite_expressed_as_carbon_in_sea_water_at_saturation	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Mole Concentration of Aragonite expressed as Carbon in Sea Water at Saturation at Surface
Omon	co3satcalc	mon	ocnBgchem	real	mol m-3	mole_concentration_of_calcite_expressed_as_carbon_in_sea_water_at_saturation	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Mole Concentration of Calcite expressed as Carbon in Sea Water at Saturation at Surface
Omon	detoc	mon	ocnBgchem	real	mol m-3	mole_concentration_of_organic_detritus_expressed_as_carbon_in_sea_water	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Detrital Organic Carbon Concentration at Surface
Omon	dfe	mon	ocnBgchem	real	mol m-3	mole_concentration_of_dissolved_iron_in_sea_water	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Dissolved Iron Concentration at Surface
Omon	dissic	mon	ocnBgchem	real	mol m-3	mole_concentration_of_dissolved_inorganic_carbon_in_sea_water	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Dissolved Inorganic Carbon Concentration at Surface
Omon	dissoc	mon	ocnBgchem	real	mol m-3	mole_concentration_of_dissolved_organic_carbon_in_sea_water	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Dissolved Organic Carbon Concentration at Surface
Omon	dms	mon	ocnBgchem	real	mol m-3	mole_concentration_of_dimethyl_sulfide_in_sea_water	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Dimethyl Sulphide Concentration at Surface
Omon	dpco2	mon	ocnBgchem	real	Pa	surface_carbon_dioxide_partial_pressure_difference_between_sea_water_and_air	longitude latitude time	time: mean area: where sea	area: areacello			Delta PCO2
Omon	dpo2	mon	ocnBgchem	real	Pa	surface_molecular_oxygen_partial_pressure_difference_between_sea_water_and_air	longitude latitude time	time: mean area: mean where sea	area: areacello			Delta PO2
Omon	eparag100	mon	ocnBgchem	real	mol m-2 s-1	sinking_mole_flux_of_aragonite_expressed_as_carbon_in_sea_water	longitude latitude time depth100m	time: mean area: mean where sea	area: areacello	down		Downward Flux of Aragonite
Omon	epc100	mon	ocnBgchem	real	mol m-2 s-1	sinking_mole_flux_of_particulate_organic_matter_expressed_as_carbon_in_sea_water	longitude latitude time depth100m	time: mean area: mean where sea	area: areacello	down		Downward Flux of Particle Organic Carbon
Omon	epcalc100	mon	ocnBgchem	real	mol m-2 s-1	sinking_mole_flux_of_calcite_expressed_as_carbon_in_sea_water	longitude latitude time depth100m	time: mean area: where sea	area: areacello	down		Downward Flux of Calcite
Omon	epfe100	mon	ocnBgchem	real	mol m-2 s-1	sinking_mole_flux_of_particulate_iron_in_sea_water	longitude latitude time depth100m	time: mean area: where sea	area: areacello	down		Downward Flux of Particulate Iron
Omon	epsi100	mon	ocnBgchem	real	mol m-2 s-1	sinking_mole_flux_of_particulate_silicon_in_sea_water	longitude latitude time depth100m	time: mean area: mean where sea	area: areacello	down		Downward Flux of Particulate Silica
Omon	evs	mon	ocean	real	kg m-2 s-1	water_evaporation_flux	longitude latitude time	time: mean area: mean where ice_free_sea over sea	area: areacello			Water Evaporation Flux Where Ice Free Ocean over Sea
Omon	fbddtalk	mon	ocnBgchem	real	mol m-2 s-1	integral_wrt_depth_of_tendency_of_sea_water_alkalinity_expressed_as_mole_equivalent_due_to_biological_processes	longitude latitude time olayer100m	time: mean area: mean where sea	area: areacello			Rate of Change of Biological Alkalinity due to Biological Activity
Omon	fbddtdic	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_dissolved_inorganic_carbon_due_to_biological_processes	longitude latitude time olayer100m	time: mean area: where sea	area: areacello			Rate of Change of Dissolved Inorganic Carbon due to Biological Activity
Omon	fbddtdife	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_dissolved_inorganic_iron_due_to_biological_processes	longitude latitude time olayer100m	time: mean area: mean where sea	area: areacello			Rate of Change of Dissolved Inorganic Iron due to Biological Activity
Omon	fbddtdin	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_dissolved_inorganic_nitrogen_due_to_biological_processes	longitude latitude time olayer100m	time: mean area: mean where sea	area: areacello			Rate of Change of Dissolved Inorganic Nitrogen due to Biological Activity
Omon	fbddtdip	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_dissolved_inorganic_phosphorus_due_to_biological_processes	longitude latitude time olayer100m	time: mean area: where sea	area: areacello			Rate of Change of Dissolved Inorganic Phosphate due to Biological Activity
Omon	fbddtdisi	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_dissolved_inorganic_silicon_due_to_biological_processes	longitude latitude time olayer100m	time: mean area: where sea	area: areacello			Rate of Change of Dissolved Inorganic Silicate due to Biological Activity
Omon	fddtalk	mon	ocnBgchem	real	mol m-2 s-1	integral_wrt_depth_of_tendency_of_sea_water_alkalinity_expressed_as_mole_equivalent	longitude latitude time olayer100m	time: mean area: mean where sea	area: areacello			Rate of Change of Alkalinity
Omon	fddtdic	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_dissolved_inorganic_carbon	longitude latitude time olayer100m	time: mean area: where sea	area: areacello			Rate of Change of Net Dissolved Inorganic Carbon
Omon	fddtdife	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_dissolved_inorganic_iron	longitude latitude time olayer100m	time: mean area: mean where sea	area: areacello			Rate of Change of Net Dissolved Inorganic Iron
Omon	fddtdin	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_dissolved_inorganic_nitrogen	longitude latitude time olayer100m	time: mean area: mean where sea	area: areacello			Rate of Change of Net Dissolved Inorganic Nitrogen
Omon	fddtdip	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_dissolved_inorganic_phosphorus	longitude latitude time olayer100m	time: mean area: where sea	area: areacello			Rate of Change of Net Dissolved Inorganic Phosphate
Omon	fddtdisi	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_dissolved_inorganic_silicon	longitude latitude time olayer100m	time: mean area: where sea	area: areacello			Rate of Change of Net Dissolved Inorganic Silicate
Omon	fgco2	mon	ocnBgchem	real	kg m-2 s-1	surface_downward_mass_flux_of_carbon_dioxide_expressed_as_carbon	longitude latitude time	time: mean area: where sea	area: areacello	down		Surface Downward CO2 Flux
Omon	fgdms	mon	ocnBgchem	real	mol m-2 s-1	surface_upward_mole_flux_of_dimethyl_sulfide	longitude latitude time	time: mean area: where sea	area: areacello	up		Surface Upward DMS Flux
Omon	fgo2	mon	ocnBgchem	real	mol m-2 s-1	surface_downward_mole_flux_of_molecular_oxygen	longitude latitude time	time: mean area: mean where sea	area: areacello	down		Surface Downward O2 Flux
Omon	ficeberg	mon	ocean	real	kg m-2 s-1	water_flux_into_sea_water_from_icebergs	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Water Flux into Sea Water From Icebergs
Omon	ficeberg	mon	ocean	real	kg m-2 s-1	water_flux_into_sea_water_from_icebergs	longitude latitude time	time: mean area: mean where sea	area: areacello			Water Flux into Sea Water From Icebergs
Omon	frc	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_carbon_due_to_sedimentation	longitude latitude time	time: mean area: where sea	area: areacello	down		Downward Carbon Flux at Ocean Bottom
Omon	frfe	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_iron_due_to_sedimentation	longitude latitude time	time: mean area: mean where sea	area: areacello			Iron Loss to Sediments
Omon	friver	mon	ocean	real	kg m-2 s-1	water_flux_into_sea_water_from_rivers	longitude latitude time	time: mean area: mean where sea	area: areacello			Water Flux into Sea Water From Rivers
Omon	frn	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_elemental_nitrogen_due_to_denitrification_and_sedimentation	longitude latitude time	time: mean area: mean where sea	area: areacello			Nitrogen Loss to Sediments and through Denitrification
Omon	fsc	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_carbon_due_to_runoff_and_sediment_dissolution	longitude latitude time	time: mean area: mean where sea	area: areacello			Flux of Carbon Into Ocean Surface by Runoff and Sediment Dissolution
Omon	fsfe	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_iron_due_to_deposition_and_runoff_and_sediment_dissolution	longitude latitude time	time: mean area: where sea	area: areacello	down		Surface Downward Net Flux of Iron
Omon	fsitherm	mon	ocean seaIce	real	kg m-2 s-1	water_flux_into_sea_water_due_to_sea_ice_thermodynamics	longitude latitude time	time: mean area: mean where sea	area: areacello			Water Flux into Sea Water due to Sea Ice Thermodynamics
Omon	fsn	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_elemental_nitrogen_due_to_deposition_and_fixation_and_runoff	longitude latitude time	time: mean area: where sea	area: areacello	down		Surface Downward Net Flux of Nitrogen
Omon	hfbasin	mon	ocean	real	W	northward_ocean_heat_transport	latitude basin time	time: mean longitude: mean				Northward Ocean Heat Transport
Omon	hfbasinba	mon	ocean	real	W	northward_ocean_heat_transport_due_to_bolus_advection	latitude basin time	time: mean longitude: mean				Northward Ocean Heat Transport due to Bolus Advection
Omon	hfbasindiff	mon	ocean	real	W	northward_ocean_heat_transport_due_to_diffusion	latitude basin time	time: mean longitude: mean				Northward Ocean Heat Transport due to Diffussion
Omon	hfcorr	mon	ocean	real	W m-2	heat_flux_correction	longitude latitude time	time: mean area: mean where sea	area: areacello	down		Heat Flux Correction
Omon	hfds	mon	ocean	real	W m-2	surface_downward_heat_flux_in_sea_water	longitude latitude time	time: mean area: mean where sea	area: areacello	down		Downward Heat Flux at Sea Water Surface
Omon	hfevapds	mon	ocean	real	W m-2	temperature_flux_due_to_evaporation_expressed_as_heat_flux_out_of_sea_water	longitude latitude time	time: mean area: mean where ice_free_sea over sea	area: areacello	up		Temperature Flux due to Evaporation Expressed as Heat Flux Out of Sea Water
Omon	hfgeou	mon	ocean	real	W m-2	upward_geothermal_heat_flux_at_sea_floor	longitude latitude time	time: mean area: mean where sea	area: areacello	up		Upward Geothermal Heat Flux at Sea Floor
Omon	hfibthermds	mon	ocean	real	W m-2	heat_flux_into_sea_water_due_to_iceberg_thermodynamics	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Heat Flux into Sea Water due to Iceberg Thermodynamics
Omon	hfibthermds	mon	ocean	real	W m-2	heat_flux_into_sea_water_due_to_iceberg_thermodynamics	longitude latitude time	time: mean area: mean where sea	area: areacello			Heat Flux into Sea Water due to Iceberg Thermodynamics
Omon	hfls	mon	ocean	real	W m-2	surface_downward_latent_heat_flux	longitude latitude time	time: mean area: mean where ice_free_sea over sea	area: areacello	down		Surface Downward Latent Heat Flux
Omon	hfnorth	mon	ocean	real	W	northward_ocean_heat_transport	longitude latitude time	time: mean				Northward Ocean Heat Transport
Omon	hfnorthba	mon	ocean	real	W	northward_ocean_heat_transport_due_to_bolus_advection	longitude latitude time	time: mean				Northward Ocean Heat Transport due to Bolus Advection
Omon	hfnorthdiff	mon	ocean	real	W	northward_ocean_heat_transport_due_to_diffusion	longitude latitude time	time: mean				Northward Ocean Heat Transport due to Diffusion
Omon	hfrainds	mon	ocean	real	W m-2	temperature_flux_due_to_rainfall_expressed_as_heat_flux_into_sea_water	longitude latitude time	time: mean area: mean where ice_free_sea over sea	area: areacello	down		Temperature Flux due to Rainfall Expressed as Heat Flux into Sea Water
Omon	hfrunoffds	mon	ocean	real	W m-2	temperature_flux_due_to_runoff_expressed_as_heat_flux_into_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Temperature Flux due to Runoff Expressed as Heat Flux into Sea Water
Omon	hfrunoffds	mon	ocean	real	W m-2	temperature_flux_due_to_runoff_expressed_as_heat_flux_into_sea_water	longitude latitude time	time: mean area: mean where sea	area: areacello			Temperature Flux due to Runoff Expressed as Heat Flux into Sea Water
Omon	hfsifrazil	mon	ocean seaIce	real	W m-2	heat_flux_into_sea_water_due_to_freezing_of_frazil_ice	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Heat Flux into Sea Water due to Frazil Ice Formation
Omon	hfsifrazil	mon	ocean seaIce	real	W m-2	heat_flux_into_sea_water_due_to_freezing_of_frazil_ice	longitude latitude time	time: mean area: mean where sea	area: areacello			Heat Flux into Sea Water due to Frazil Ice Formation
Omon	hfsithermds	mon	ocean seaIce	real	W m-2	heat_flux_into_sea_water_due_to_sea_ice_thermodynamics	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Heat Flux into Sea Water due to Sea Ice Thermodynamics
Omon	hfsithermds	mon	ocean seaIce	real	W m-2	heat_flux_into_sea_water_due_to_sea_ice_thermodynamics	longitude latitude time	time: mean area: mean where sea	area: areacello			Heat Flux into Sea Water due to Sea Ice Thermodynamics
Omon	hfsnthermds	mon	ocean	real	W m-2	heat_flux_into_sea_water_due_to_snow_thermodynamics	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Heat Flux into Sea Water due to Snow Thermodynamics
Omon	hfsnthermds	mon	ocean	real	W m-2	heat_flux_into_sea_water_due_to_snow_thermodynamics	longitude latitude time	time: mean area: mean where sea	area: areacello			Heat Flux into Sea Water due to Snow Thermodynamics
Omon	hfss	mon	ocean	real	W m-2	surface_downward_sensible_heat_flux	longitude latitude time	time: mean area: mean where ice_free_sea over sea	area: areacello	down		Surface Downward Sensible Heat Flux
Omon	hfx	mon	ocean	real	W	ocean_heat_x_transport	longitude latitude time	time: mean				Ocean Heat X Transport
Omon	hfxba	mon	ocean	real	W	ocean_heat_x_transport_due_to_bolus_advection	longitude latitude time	time: mean				Ocean Heat X Transport due to Bolus Advection
Omon	hfxdiff	mon	ocean	real	W	ocean_heat_x_transport_due_to_diffusion	longitude latitude time	time: mean				Ocean Heat X Transport due to Diffusion
Omon	hfy	mon	ocean	real	W	ocean_heat_y_transport	longitude latitude time	time: mean				Ocean Heat Y Transport
Omon	hfyba	mon	ocean	real	W	ocean_heat_y_transport_due_to_bolus_advection	longitude latitude time	time: mean				Ocean Heat Y Transport due to Bolus Advection
Omon	hfydiff	mon	ocean	real	W	ocean_heat_y_transport_due_to_diffusion	longitude latitude time	time: mean				Ocean Heat Y Transport due to Diffussion
Omon	htovgyre	mon	ocean	real	W	northward_ocean_heat_transport_due_to_gyre	latitude basin time	time: mean longitude: mean				Northward Ocean Heat Transport due to Gyre
Omon	htovovrt	mon	ocean	real	W	northward_ocean_heat_transport_due_to_overturning	latitude basin time	time: mean longitude: mean				Northward Ocean Heat Transport due to Overturning
Omon	intdic	mon	ocnBgchem	real	kg m-2	ocean_mass_content_of_dissolved_inorganic_carbon	longitude latitude time	time: mean area: where sea	area: areacello			Dissolved Inorganic Carbon Content
Omon	intparag	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_aragonite_expressed_as_carbon_due_to_biological_production	longitude latitude time	time: mean area: where sea	area: areacello			Aragonite Production
Omon	intpbfe	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_iron_due_to_biological_production	longitude latitude time	time: mean area: mean where sea	area: areacello			Iron Production
Omon	intpbsi	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_silicon_due_to_biological_production	longitude latitude time	time: mean area: where sea	area: areacello			Silica Production
Omon	intpcalc	mon	ocnBgchem	real	mol m-2 s-1	net_primary_mole_productivity_of_carbon_by_calcareous_phytoplankton	longitude latitude time	time: mean area: where sea	area: areacello			Net Primary Mole Productivity of Carbon by Calcareous Phytoplankton
Omon	intpcalcite	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_calcite_expressed_as_carbon_due_to_biological_production	longitude latitude time	time: mean area: mean where sea	area: areacello			Calcite Production
Omon	intpdiat	mon	ocnBgchem	real	mol m-2 s-1	net_primary_mole_productivity_of_carbon_by_diatoms	longitude latitude time	time: mean area: mean where sea	area: areacello			Primary Organic Carbon Production by Diatoms
Omon	intpdiaz	mon	ocnBgchem	real	mol m-2 s-1	net_primary_mole_productivity_of_carbon_by_diazotrophs	longitude latitude time	time: mean area: where sea	area: areacello			Net Primary Mole Productivity of Carbon by Diazotrophs
Omon	intpmisc	mon	ocnBgchem	real	mol m-2 s-1	net_primary_mole_productivity_of_carbon_by_miscellaneous_phytoplankton	longitude latitude time	time: mean area: where sea	area: areacello			Primary Organic Carbon Production by Other Phytoplankton
Omon	intpn2	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_elemental_nitrogen_due_to_fixation	longitude latitude time	time: mean area: mean where sea	area: areacello			Nitrogen Fixation Rate in Ocean
Omon	intpnitrate	mon	ocnBgchem	real	mol m-2 s-1	net_primary_mole_productivity_of_carbon_due_to_nitrate_utilization	longitude latitude time	time: mean area: where sea	area: areacello			Primary Organic Carbon Production by Phytoplankton Based on Nitrate Uptake Alone
Omon	intpp	mon	ocnBgchem	real	mol m-2 s-1	net_primary_mole_productivity_of_carbon_by_phytoplankton	longitude latitude time	time: mean area: mean where sea	area: areacello			Primary Organic Carbon Production by All Types of Phytoplankton
Omon	intppico	mon	ocnBgchem	real	mol m-2 s-1	net_primary_mole_productivity_of_carbon_by_picophytoplankton	longitude latitude time	time: mean area: where sea	area: areacello			Net Primary Mole Productivity of Carbon by Picophytoplankton
Omon	masscello	mon	ocean	real	kg m-2	sea_water_mass_per_unit_area	longitude latitude olevel time	time: mean	area: areacello volume: volcello			Sea Water Mass Per Unit Area
Omon	masso	mon	ocean	real	kg	sea_water_mass	time	time: mean area: sum where sea				Sea Water Mass
Omon	mfo	mon	ocean	real	kg s-1	sea_water_transport_across_line	oline time	time: mean				Sea Water Transport
Omon	mlotst	mon	ocean	real	m	ocean_mixed_layer_thickness_defined_by_sigma_t	longitude latitude time	time: mean	area: areacello			Ocean Mixed Layer Thickness Defined by Sigma T
Omon	mlotstsq	mon	ocean	real	m2	square_of_ocean_mixed_layer_thickness_defined_by_sigma_t	longitude latitude time	time: mean	area: areacello			Square of Ocean Mixed Layer Thickness Defined by Sigma T
Omon	msftbarot	mon	ocean	real	kg s-1	ocean_barotropic_mass_streamfunction	longitude latitude time	time: mean	area: areacello			Ocean Barotropic Mass Streamfunction
Omon	msftmrhoz	mon	ocean	real	kg s-1	ocean_meridional_overturning_mass_streamfunction	latitude rho basin time	time: mean longitude: mean				Ocean Meridional Overturning Mass Streamfunction
Omon	msftmrhozba	mon	ocean	real	kg s-1	ocean_meridional_overturning_mass_streamfunction_due_to_bolus_advection	latitude rho basin time	time: mean longitude: mean				Ocean Meridional Overturning Mass Streamfunction due to Bolus Advection
Omon	msftmyz	mon	ocean	real	kg s-1	ocean_meridional_overturning_mass_streamfunction	latitude olevel basin time	time: mean longitude: mean				Ocean Meridional Overturning Mass Streamfunction
Omon	msftmyzba	mon	ocean	real	kg s-1	ocean_meridional_overturning_mass_streamfunction_due_to_bolus_advection	latitude olevel basin time	time: mean longitude: mean				Ocean Meridional Overturning Mass Streamfunction due to Bolus Advection
Omon	msftyrhoz	mon	ocean	real	kg s-1	ocean_y_overturning_mass_streamfunction	latitude rho basin time	time: mean longitude: mean				Ocean Y Overturning Mass Streamfunction
Omon	msftyrhozba	mon	ocean	real	kg s-1	ocean_y_overturning_mass_streamfunction_due_to_bolus_advection	latitude rho basin time	time: mean longitude: mean				Ocean Y Overturning Mass Streamfunction due to Bolus Advection
Omon	msftyyz	mon	ocean	real	kg s-1	ocean_y_overturning_mass_streamfunction	latitude olevel basin time	time: mean longitude: mean				Ocean Y Overturning Mass Streamfunction
Omon	msftyyzba	mon	ocean	real	kg s-1	ocean_y_overturning_mass_streamfunction_due_to_bolus_advection	latitude olevel basin time	time: mean longitude: mean				Ocean Y Overturning Mass Streamfunction due to Bolus Advection
Omon	nh4	mon	ocnBgchem	real	mol m-3	mole_concentration_of_ammonium_in_sea_water	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Dissolved Ammonium Concentration at Surface
Omon	no3	mon	ocnBgchem	real	mol m-3	mole_concentration_of_nitrate_in_sea_water	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Dissolved Nitrate Concentration at Surface
Omon	o2	mon	ocnBgchem	real	mol m-3	mole_concentration_of_molecular_oxygen_in_sea_water	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Dissolved Oxygen Concentration at Surface
Omon	o2min	mon	ocnBgchem	real	mol m-3	mole_concentration_of_dissolved_molecular_oxygen_in_sea_water_at_shallowest_local_minimum_in_vertical_profile	longitude latitude time	time: mean area: where sea depth: minimum	area: areacello			Oxygen Minimum Concentration
Omon	omldamax	mon	ocean	real	m	ocean_mixed_layer_thickness_defined_by_mixing_scheme	longitude latitude time	time: maximum within days time: mean over days	area: areacello			Mean Daily Maximum Ocean Mixed Layer Thickness Defined by Mixing Scheme
Omon	omlmax	mon	ocean	real	m	ocean_mixed_layer_thickness_defined_by_mixing_scheme	longitude latitude time	time: maximum	area: areacello			Monthly Maximum Ocean Mixed Layer Thickness Defined by Mixing Scheme
Omon	pbo	mon	ocean	real	dbar	sea_water_pressure_at_sea_floor	longitude latitude time	time: mean	area: areacello			Sea Water Pressure at Sea floor
Omon	ph	mon	ocnBgchem	real	1	sea_water_ph_reported_on_total_scale	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			pH at Surface
Omon	phyc	mon	ocnBgchem	real	mol m-3	mole_concentration_of_phytoplankton_expressed_as_carbon_in_sea_water	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Phytoplankton Carbon Concentration at Surface
Omon	phycalc	mon	ocnBgchem	real	mol m-3	mole_concentration_of_calcareous_phytoplankton_expressed_as_carbon_in_sea_water	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Mole Concentration of Calcareous Phytoplankton expressed as Carbon in Sea Water at Surface
Omon	phydiat	mon	ocnBgchem	real	mol m-3	mole_concentration_of_diatoms_expressed_as_carbon_in_sea_water	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Mole Concentration of Diatoms expressed as Carbon in Sea Water at Surface
Omon	phydiaz	mon	ocnBgchem	real	mol m-3	mole_concentration_of_diazotrophs_expressed_as_carbon_in_sea_water	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Mole Concentration of Diazotrophs Expressed as Carbon in Sea Water at Surface
Omon	phyfe	mon	ocnBgchem	real	mol m-3	mole_concentration_of_phytoplankton_expressed_as_iron_in_sea_water	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Phytoplankton Iron Concentration at Surface
Omon	phymisc	mon	ocnBgchem	real	mol m-3	mole_concentration_of_miscellaneous_phytoplankton_expressed_as_carbon_in_sea_water	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Mole Concentration of Miscellaneous Phytoplankton expressed as Carbon in Sea Water at Surface
Omon	phyn	mon	ocnBgchem	real	mol m-3	mole_concentration_of_phytoplankton_expressed_as_nitrogen_in_sea_water	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Phytoplankton Nitrogen Concentration at Surface
Omon	phyp	mon	ocnBgchem	real	mol m-3	mole_concentration_of_phytoplankton_expressed_as_phosphorus_in_sea_water	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Phytoplankton Phosphorus Concentration at Surface
Omon	phypico	mon	ocnBgchem	real	mol m-3	mole_concentration_of_picophytoplankton_expressed_as_carbon_in_sea_water	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Mole Concentration of Picophytoplankton expressed as Carbon in Sea Water at Surface
Omon	physi	mon	ocnBgchem	real	mol m-3	mole_concentration_of_phytoplankton_expressed_as_silicon_in_sea_water	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Phytoplankton Silica Concentration at Surface
Omon	po4	mon	ocnBgchem	real	mol m-3	mole_concentration_of_phosphate_in_sea_water	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Dissolved Phosphate Concentration at Surface
Omon	pon	mon	ocnBgchem	real	mol m-3	mole_concentration_of_particulate_organic_matter_expressed_as_nitrogen_in_sea_water	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Particulate Organic Nitrogen Concentration at Surface
Omon	pop	mon	ocnBgchem	real	mol m-3	mole_concentration_of_particulate_organic_matter_expressed_as_phosphorus_in_sea_water	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Particulate Organic Phosphorus Concentration at Surface
Omon	pr	mon	ocean	real	kg m-2 s-1	rainfall_flux	longitude latitude time	time: mean area: mean where ice_free_sea over sea	area: areacello			Rainfall Flux where Ice Free Ocean over Sea
Omon	prsn	mon	ocean	real	kg m-2 s-1	snowfall_flux	longitude latitude time	time: mean area: mean where ice_free_sea over sea	area: areacello			Snowfall Flux where Ice Free Ocean over Sea
Omon	pso	mon	ocean	real	dbar	sea_water_pressure_at_sea_water_surface	longitude latitude time	time: mean	area: areacello			Sea Water Pressure at Sea Water Surface
Omon	rhopoto	mon	ocean	real	kg m-3	sea_water_potential_density	longitude latitude olevel time	time: mean	area: areacello volume: volcello			Sea Water Potential Density
Omon	rlds	mon	ocean	real	W m-2	surface_net_downward_longwave_flux	longitude latitude time	time: mean area: mean where ice_free_sea over sea	area: areacello	down		Surface Net Downward Longwave Radiation
Omon	rsds	mon	ocean	real	W m-2	downwelling_shortwave_flux_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello	down		Downwelling Shortwave Radiation in Sea Water
Omon	rsntds	mon	ocean	real	W m-2	net_downward_shortwave_flux_at_sea_water_surface	longitude latitude time	time: mean area: mean where sea	area: areacello	down		Net Downward Shortwave Radiation at Sea Water Surface
Omon	sfdsi	mon	ocean seaIce	real	kg m-2 s-1	downward_sea_ice_basal_salt_flux	longitude latitude time	time: mean area: mean where sea	area: areacello			Downward Sea Ice Basal Salt Flux
Omon	sfriver	mon	ocean	real	kg m-2 s-1	salt_flux_into_sea_water_from_rivers	longitude latitude time	time: mean area: mean where sea	area: areacello			Salt Flux into Sea Water from Rivers
Omon	si	mon	ocnBgchem	real	mol m-3	mole_concentration_of_silicate_in_sea_water	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Dissolved Silicate Concentration at Surface
Omon	sltovgyre	mon	ocean	real	kg s-1	northward_ocean_salt_transport_due_to_gyre	latitude basin time	time: mean longitude: mean				Northward Ocean Salt Transport due to Gyre
Omon	sltovovrt	mon	ocean	real	kg s-1	northward_ocean_salt_transport_due_to_overturning	latitude basin time	time: mean longitude: mean				Northward Ocean Salt Transport due to Overturning
Omon	so	mon	ocean	real	psu	sea_water_salinity	longitude latitude olevel time	time: mean	area: areacello volume: volcello			Sea Water Salinity
Omon	soga	mon	ocean	real	psu	sea_water_salinity	time	time: mean area: mean where sea				Global Mean Sea Water Salinity
Omon	sos	mon	ocean	real	psu	sea_surface_salinity	longitude latitude time	time: mean	area: areacello			Sea Surface Salinity
Omon	spco2	mon	ocnBgchem	real	Pa	surface_partial_pressure_of_carbon_dioxide_in_sea_water	longitude latitude time	time: mean area: mean where sea	area: areacello			Surface Aqueous Partial Pressure of CO2
Omon	talk	mon	ocnBgchem	real	mol m-3	sea_water_alkalinity_expressed_as_mole_equivalent	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Total Alkalinity at Surface
Omon	tauucorr	mon	ocean	real	N m-2	surface_downward_x_stress_correction	longitude latitude time	time: mean area: mean where sea		down		Surface Downward X Stress Correction
Omon	tauuo	mon	ocean	real	N m-2	surface_downward_x_stress	longitude latitude time	time: mean area: mean where sea		down		Surface Downward X Stress
Omon	tauvcorr	mon	ocean	real	N m-2	surface_downward_y_stress_correction	longitude latitude time	time: mean area: mean where sea		down		Surface Downward Y Stress Correction
Omon	tauvo	mon	ocean	real	N m-2	surface_downward_y_stress	longitude latitude time	time: mean area: mean where sea		down		Surface Downward Y Stress
Omon	thetao	mon	ocean	real	K	sea_water_potential_temperature	longitude latitude olevel time	time: mean	area: areacello volume: volcello			Sea Water Potential Temperature
Omon	thetaoga	mon	ocean	real	K	sea_water_potential_temperature	time	time: mean area: mean where sea				Global Average Sea Water Potential Temperature
Omon	thkcello	mon	ocean	real	m	cell_thickness	longitude latitude olevel time	time: mean	area: areacello volume: volcello			Ocean Model Cell Thickness
Omon	tos	mon	ocean	real	K	sea_surface_temperature	longitude latitude time	time: mean	area: areacello			Sea Surface Temperature
Omon	tossq	mon	ocean	real	K2	square_of_sea_surface_temperature	longitude latitude time	time: mean	area: areacello			Square of Sea Surface Temperature
Omon	umo	mon	ocean	real	kg s-1	ocean_mass_x_transport	longitude latitude olevel time	time: mean				Ocean Mass X Transport
Omon	uo	mon	ocean	real	m s-1	sea_water_x_velocity	longitude latitude olevel time	time: mean				Sea Water X Velocity
Omon	vmo	mon	ocean	real	kg s-1	ocean_mass_y_transport	longitude latitude olevel time	time: mean				Ocean Mass Y Transport
Omon	vo	mon	ocean	real	m s-1	sea_water_y_velocity	longitude latitude olevel time	time: mean				Sea Water Y Velocity
Omon	volo	mon	ocean	real	m3	sea_water_volume	time	time: mean area: sum where sea				Sea Water Volume
Omon	vsf	mon	ocean	real	kg m-2 s-1	virtual_salt_flux_into_sea_water	longitude latitude time	time: mean area: mean where sea	area: areacello			Virtual Salt Flux into Sea Water
Omon	vsfcorr	mon	ocean	real	kg m-2 s-1	virtual_salt_flux_correction	longitude latitude time	time: mean area: mean where sea	area: areacello			Virtual Salt Flux Correction
Omon	vsfevap	mon	ocean	real	kg m-2 s-1	virtual_salt_flux_into_sea_water_due_to_evaporation	longitude latitude time	time: mean area: mean where sea	area: areacello			Virtual Salt Flux into Sea Water due to Evaporation
Omon	vsfpr	mon	ocean	real	kg m-2 s-1	virtual_salt_flux_into_sea_water_due_to_rainfall	longitude latitude time	time: mean area: mean where sea	area: areacello			Virtual Salt Flux into Sea Water due to Rainfall
Omon	vsfriver	mon	ocean	real	kg m-2 s-1	virtual_salt_flux_into_sea_water_from_rivers	longitude latitude time	time: mean area: mean where sea	area: areacello			Virtual Salt Flux into Sea Water From Rivers
Omon	vsfsit	mon	ocean seaIce	real	kg m-2 s-1	virtual_salt_flux_into_sea_water_due_to_sea_ice_thermodynamics	longitude latitude time	time: mean area: mean where sea	area: areacello			Virtual Salt Flux into Sea Water due to Sea Ice Thermodynamics
Omon	wfcorr	mon	ocean	real	kg m-2 s-1	water_flux_correction	longitude latitude time	time: mean area: mean where sea	area: areacello	down		Water Flux Correction
Omon	wfo	mon	ocean	real	kg m-2 s-1	water_flux_into_sea_water	longitude latitude time	time: mean area: mean where sea	area: areacello			Water Flux into Sea Water
Omon	wfonocorr	mon	ocean	real	kg m-2 s-1	water_flux_into_sea_water_without_flux_correction	longitude latitude time	time: mean area: mean where sea	area: areacello			Water Flux into Sea Water Without Flux Correction
Omon	wmo	mon	ocean	real	kg s-1	upward_ocean_mass_transport	longitude latitude olevel time	time: mean	area: areacello volume: volcello			Upward Ocean Mass Transport
Omon	wmosq	mon	ocean	real	kg2 s-2	square_of_upward_ocean_mass_transport	longitude latitude olevel time	time: mean	area: areacello volume: volcello			Square of Upward Ocean Mass Transport
Omon	zfull	mon	ocean	real	m	depth_below_geoid	longitude latitude olevel time	time: mean area: mean where sea	area: areacello			Depth Below Geoid of Ocean Layer
Omon	zhalf	mon	ocean	real	m	depth_below_geoid	longitude latitude olevel time	time: mean area: mean where sea	area: areacello			Depth Below Geoid of Interfaces Between Ocean Layers
Omon	zmeso	mon	ocnBgchem	real	mol m-3	mole_concentration_of_mesozooplankton_expressed_as_carbon_in_sea_water	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Mole Concentration of Mesozooplankton expressed as Carbon in Sea Water at Surface
Omon	zmicro	mon	ocnBgchem	real	mol m-3	mole_concentration_of_microzooplankton_expressed_as_carbon_in_sea_water	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Mole Concentration of Microzooplankton expressed as Carbon in Sea Water at Surface
Omon	zo2min	mon	ocnBgchem	real	m	depth_at_shallowest_local_minimum_in_vertical_profile_of_mole_concentration_of_dissolved_molecular_oxygen_in_sea_water	longitude latitude time	time: mean area: mean where sea	area: areacello			Depth of Oxygen Minimum Concentration
Omon	zooc	mon	ocnBgchem	real	mol m-3	mole_concentration_of_zooplankton_expressed_as_carbon_in_sea_water	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Zooplankton Carbon Concentration at Surface
Omon	zoocmisc	mon	ocnBgchem	real	mol m-3	mole_concentration_of_miscellaneous_zooplankton_expressed_as_carbon_in_sea_water	longitude latitude time depth0m	time: mean area: mean where sea	area: areacello volume: volcello			Other Zooplankton Carbon Concentration at Surface
Omon	zos	mon	ocean	real	m	sea_surface_height_above_geoid	longitude latitude time	time: mean	area: areacello			Sea Surface Height Above Geoid
Omon	zosga	mon	ocean	real	m	global_average_sea_level_change	time	time: mean area: mean where sea				Global Average Sea Level Change
Omon	zossga	mon	ocean	real	m	global_average_steric_sea_level_change	time	time: mean area: mean where sea				Global Average Steric Sea Level Change
Omon	zossq	mon	ocean	real	m2	square_of_sea_surface_height_above_geoid	longitude latitude time	time: mean	area: areacello			Square of Sea Surface Height Above Geoid
Omon	zostoga	mon	ocean	real	m	global_average_thermosteric_sea_level_change	time	time: mean area: mean where sea				Global Average Thermosteric Sea Level Change
Omon	zsatarag	mon	ocnBgchem	real	m	minimum_depth_of_aragonite_undersaturation_in_sea_water	longitude latitude time	time: mean area: mean where sea	area: areacello			Aragonite Saturation Depth
Omon	zsatcalc	mon	ocnBgchem	real	m	minimum_depth_of_calcite_undersaturation_in_sea_water	longitude latitude time	time: mean area: where sea	area: areacello			Calcite Saturation Depth
Oyr	arag	yr	ocnBgchem	real	mol m-3	mole_concentration_of_aragonite_expressed_as_carbon_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Aragonite Concentration
Oyr	bacc	yr	ocnBgchem	real	mol m-3	mole_concentration_of_bacteria_expressed_as_carbon_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Bacterial Carbon Concentration
Oyr	bddtalk	yr	ocnBgchem	real	mol m-3 s-1	tendency_of_sea_water_alkalinity_expressed_as_mole_equivalent_due_to_biological_processes	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Rate of Change of Alkalinity due to Biological Activity
Oyr	bddtdic	yr	ocnBgchem	real	mol m-3 s-1	tendency_of_mole_concentration_of_dissolved_inorganic_carbon_in_sea_water_due_to_biological_processes	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Rate of Change of Dissolved Inorganic Carbon due to Biological Activity
Oyr	bddtdife	yr	ocnBgchem	real	mol m-3 s-1	tendency_of_mole_concentration_of_dissolved_inorganic_iron_in_sea_water_due_to_biological_processes	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Rate of Change of Dissolved Inorganic Iron due to Biological Activity
Oyr	bddtdin	yr	ocnBgchem	real	mol m-3 s-1	tendency_of_mole_concentration_of_dissolved_inorganic_nitrogen_in_sea_water_due_to_biological_processes	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Rate of Change of Nitrogen Nutrient due to Biological Activity
Oyr	bddtdip	yr	ocnBgchem	real	mol m-3 s-1	tendency_of_mole_concentration_of_dissolved_inorganic_phosphate_in_sea_water_due_to_biological_processes	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Rate of Change of Dissolved Phosphate due to Biological Activity
Oyr	bddtdisi	yr	ocnBgchem	real	mol m-3 s-1	tendency_of_mole_concentration_of_dissolved_inorganic_silicate_in_sea_water_due_to_biological_processes	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Rate of Change of Dissolved Inorganic Silicate due to Biological Activity
Oyr	bfe	yr	ocnBgchem	real	mol m-3	mole_concentration_of_particulate_organic_matter_expressed_as_iron_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Particulate Biogenic Iron Concentration
Oyr	bsi	yr	ocnBgchem	real	mol m-3	mole_concentration_of_particulate_matter_expressed_as_silicon_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Particulate Biogenic Silica Concentration
Oyr	calc	yr	ocnBgchem	real	mol m-3	mole_concentration_of_calcite_expressed_as_carbon_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Calcite Concentration
Oyr	chl	yr	ocnBgchem	real	kg m-3	mass_concentration_of_phytoplankton_expressed_as_chlorophyll_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Total Chlorophyll Mass Concentration
Oyr	chlcalc	yr	ocnBgchem	real	kg m-3	mass_concentration_of_calcareous_phytoplankton_expressed_as_chlorophyll_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Mass Concentration of Calcareous Phytoplankton expressed as Chlorophyll in Sea Water
Oyr	chldiat	yr	ocnBgchem	real	kg m-3	mass_concentration_of_diatoms_expressed_as_chlorophyll_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Diatom Chlorophyll Mass Concentration
Oyr	chldiaz	yr	ocnBgchem	real	kg m-3	mass_concentration_of_diazotrophs_expressed_as_chlorophyll_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Mass Concentration of Diazotrophs expressed as Chlorophyll in Sea Water
Oyr	chlmisc	yr	ocnBgchem	real	kg m-3	mass_concentration_of_miscellaneous_phytoplankton_expressed_as_chlorophyll_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Other Phytoplankton Chlorophyll Mass Concentration
Oyr	chlpico	yr	ocnBgchem	real	kg m-3	mass_concentration_of_picophytoplankton_expressed_as_chlorophyll_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Mass Concentration of Picophytoplankton expressed as Chlorophyll in Sea Water
Oyr	co3	yr	ocnBgchem	real	mol m-3	mole_concentration_of_carbonate_expressed_as_carbon_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Mole Concentration of Carbonate expressed as Carbon in Sea Water
Oyr	co3satarag	yr	ocnBgchem	real	mol m-3	mole_concentration_of_aragonite_expressed_as_carbon_in_sea_water_at_saturation	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Mole Concentration of Aragonite expressed as Carbon in Sea Water at Saturation
Oyr	co3satcalc	yr	ocnBgchem	real	mol m-3	mole_concentration_of_calcite_expressed_as_carbon_in_sea_water_at_saturation	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Mole Concentration of Calcite expressed as Carbon in Sea Water at Saturation
Oyr	darag	yr	ocnBgchem	real	mol m-3 s-1	tendency_of_mole_concentration_of_aragonite_expressed_as_carbon_in_sea_water_due_to_dissolution	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Aragonite Dissolution
Oyr	dcalc	yr	ocnBgchem	real	mol m-3 s-1	tendency_of_mole_concentration_of_calcite_expressed_as_carbon_in_sea_water_due_to_dissolution	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Calcite Dissolution
Oyr	detoc	yr	ocnBgchem	real	mol m-3	mole_concentration_of_organic_detritus_expressed_as_carbon_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Detrital Organic Carbon Concentration
Oyr	dfe	yr	ocnBgchem	real	mol m-3	mole_concentration_of_dissolved_iron_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Dissolved Iron Concentration
Oyr	dissic	yr	ocnBgchem	real	mol m-3	mole_concentration_of_dissolved_inorganic_carbon_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Dissolved Inorganic Carbon Concentration
Oyr	dissoc	yr	ocnBgchem	real	mol m-3	mole_concentration_of_dissolved_organic_carbon_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Dissolved Organic Carbon Concentration
Oyr	dms	yr	ocnBgchem	real	mol m-3	mole_concentration_of_dimethyl_sulfide_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Dimethyl Sulphide Concentration
Oyr	dpocdtcalc	yr	ocnBgchem	real	mol m-3 s-1	tendency_of_mole_concentration_of_particulate_organic_matter_expressed_as_carbon_in_sea_water_due_to_net_primary_production_by_calcareous_phytoplankton	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Tendency of Mole Concentration of Organic Carbon in Sea Water due to Net Primary Production by Calcareous Phytoplankton
Oyr	dpocdtdiaz	yr	ocnBgchem	real	mol m-3 s-1	tendency_of_mole_concentration_of_particulate_organic_matter_expressed_as_carbon_in_sea_water_due_to_net_primary_production_by_diazotrophs	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Tendency of Mole Concentration of Organic Carbon in Sea Water due to Net Primary Production by Diazotrophs
Oyr	dpocdtpico	yr	ocnBgchem	real	mol m-3 s-1	tendency_of_mole_concentration_of_particulate_organic_matter_expressed_as_carbon_in_sea_water_due_to_net_primary_production_by_picophytoplankton	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Tendency of Mole Concentration of Organic Carbon in Sea Water due to Net Primary Production by Picophytoplankton
Oyr	exparag	yr	ocnBgchem	real	mol m-2 s-1	sinking_mole_flux_of_aragonite_expressed_as_carbon_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello	down		Sinking Aragonite Flux
Oyr	expc	yr	ocnBgchem	real	mol m-2 s-1	sinking_mole_flux_of_particulate_organic_matter_expressed_as_carbon_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello	down		Sinking Particulate Organic Carbon Flux
Oyr	expcalc	yr	ocnBgchem	real	mol m-2 s-1	sinking_mole_flux_of_calcite_expressed_as_carbon_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello	down		Sinking Calcite Flux
Oyr	expcfe	yr	ocnBgchem	real	mol m-2 s-1	sinking_mole_flux_of_particulate_iron_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea		down		Sinking Particulate Iron Flux
Oyr	expn	yr	ocnBgchem	real	mol m-2 s-1	sinking_mole_flux_of_particulate_organic_nitrogen_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello	down		Sinking Particulate Organic Nitrogen Flux
Oyr	expp	yr	ocnBgchem	real	mol m-2 s-1	sinking_mole_flux_of_particulate_organic_phosphorus_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea		down		Sinking Particulate Organic Phosphorus Flux
Oyr	expsi	yr	ocnBgchem	real	mol m-2 s-1	sinking_mole_flux_of_particulate_silicon_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello	down		Sinking Particulate Silica Flux
Oyr	fediss	yr	ocnBgchem	real	mol m-3 s-1	tendency_of_mole_concentration_of_dissolved_iron_in_sea_water_due_to_dissolution_from_inorganic_particles	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Particle Source of Dissolved Iron
Oyr	fescav	yr	ocnBgchem	real	mol m-3 s-1	tendency_of_mole_concentration_of_dissolved_iron_in_sea_water_due_to_scavenging_by_inorganic_particles	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Nonbiogenic Iron Scavenging
Oyr	graz	yr	ocnBgchem	real	mol m-3 s-1	tendency_of_mole_concentration_of_dissolved_iron_in_sea_water_due_to_grazing_of_phytoplankton	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Total Grazing of Phytoplankton by Zooplankton
Oyr	nh4	yr	ocnBgchem	real	mol m-3	mole_concentration_of_ammonium_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Dissolved Ammonium Concentration
Oyr	no3	yr	ocnBgchem	real	mol m-3	mole_concentration_of_nitrate_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Dissolved Nitrate Concentration
Oyr	o2	yr	ocnBgchem	real	mol m-3	mole_concentration_of_molecular_oxygen_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Dissolved Oxygen Concentration
Oyr	parag	yr	ocnBgchem	real	mol m-3 s-1	tendency_of_mole_concentration_of_aragonite_expressed_as_carbon_in_sea_water_due_to_biological_production	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Aragonite Production
Oyr	pbfe	yr	ocnBgchem	real	mol m-3 s-1	tendency_of_mole_concentration_of_iron_in_sea_water_due_to_biological_production	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Biogenic Iron Production
Oyr	pbsi	yr	ocnBgchem	real	mol m-3 s-1	tendency_of_mole_concentration_of_silicon_in_sea_water_due_to_biological_production	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Biogenic Silica Production
Oyr	pcalc	yr	ocnBgchem	real	mol m-3 s-1	tendency_of_mole_concentration_of_calcite_expressed_as_carbon_in_sea_water_due_to_biological_production	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Calcite Production
Oyr	pdi	yr	ocnBgchem	real	mol m-3 s-1	tendency_of_mole_concentration_of_particulate_organic_matter_expressed_as_carbon_in_sea_water_due_to_net_primary_production_by_diatoms	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Diatom Primary Carbon Production
Oyr	ph	yr	ocnBgchem	real	1	sea_water_ph_reported_on_total_scale	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			pH
Oyr	phyc	yr	ocnBgchem	real	mol m-3	mole_concentration_of_phytoplankton_expressed_as_carbon_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Phytoplankton Carbon Concentration
Oyr	phycalc	yr	ocnBgchem	real	mol m-3	mole_concentration_of_calcareous_phytoplankton_expressed_as_carbon_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Mole Concentration of Calcareous Phytoplankton expressed as Carbon in Sea Water
Oyr	phydiat	yr	ocnBgchem	real	mol m-3	mole_concentration_of_diatoms_expressed_as_carbon_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Mole Concentration of Diatoms expressed as Carbon in Sea Water
Oyr	phydiaz	yr	ocnBgchem	real	mol m-3	mole_concentration_of_diazotrophs_expressed_as_carbon_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Mole Concentration of Diazotrophs Expressed as Carbon in Sea Water
Oyr	phyfe	yr	ocnBgchem	real	mol m-3	mole_concentration_of_phytoplankton_expressed_as_iron_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Phytoplankton Iron Concentration
Oyr	phymisc	yr	ocnBgchem	real	mol m-3	mole_concentration_of_miscellaneous_phytoplankton_expressed_as_carbon_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Mole Concentration of Miscellaneous Phytoplankton expressed as Carbon in Sea Water
Oyr	phyn	yr	ocnBgchem	real	mol m-3	mole_concentration_of_phytoplankton_expressed_as_nitrogen_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Phytoplankton Nitrogen Concentration
Oyr	phyp	yr	ocnBgchem	real	mol m-3	mole_concentration_of_phytoplankton_expressed_as_phosphorus_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Phytoplankton Phosphorus Concentration
Oyr	phypico	yr	ocnBgchem	real	mol m-3	mole_concentration_of_picophytoplankton_expressed_as_carbon_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Mole Concentration of Picophytoplankton expressed as Carbon in Sea Water
Oyr	phypmisc	yr	ocnBgchem	real	mol m-3 s-1	tendency_of_mole_concentration_of_particulate_organic_matter_expressed_as_carbon_in_sea_water_due_to_net_primary_production_by_miscellaneous_phytoplankton	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Other Phytoplankton Carbon Production
Oyr	physi	yr	ocnBgchem	real	mol m-3	mole_concentration_of_phytoplankton_expressed_as_silicon_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Phytoplankton Silica Concentration
Oyr	pnitrate	yr	ocnBgchem	real	mol m-3 s-1	tendency_of_mole_concentration_of_particulate_organic_matter_expressed_as_carbon_in_sea_water_due_to_nitrate_utilization	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Primary Carbon Production by Phytoplankton due to Nitrate Uptake Alone
Oyr	po4	yr	ocnBgchem	real	mol m-3	mole_concentration_of_phosphate_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Dissolved Phosphate Concentration
Oyr	pon	yr	ocnBgchem	real	mol m-3	mole_concentration_of_particulate_organic_matter_expressed_as_nitrogen_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Particulate Organic Nitrogen Concentration
Oyr	pop	yr	ocnBgchem	real	mol m-3	mole_concentration_of_particulate_organic_matter_expressed_as_phosphorus_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Particulate Organic Phosphorus Concentration
Oyr	pp	yr	ocnBgchem	real	mol m-3 s-1	tendency_of_mole_concentration_of_particulate_organic_matter_expressed_as_carbon_in_sea_water_due_to_net_primary_production	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Primary Carbon Production by Phytoplankton
Oyr	si	yr	ocnBgchem	real	mol m-3	mole_concentration_of_silicate_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Dissolved Silicate Concentration
Oyr	talk	yr	ocnBgchem	real	mol m-3	sea_water_alkalinity_expressed_as_mole_equivalent	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Total Alkalinity
Oyr	zfull	yr	ocean	real	m	depth_below_geoid	longitude latitude olevel time	time: mean area: mean where sea	area: areacello			Depth Below Geoid of Ocean Layer
Oyr	zhalf	yr	ocean	real	m	depth_below_geoid	longitude latitude olevel time	time: mean area: mean where sea	area: areacello			Depth Below Geoid of Interfaces Between Ocean Layers
Oyr	zmeso	yr	ocnBgchem	real	mol m-3	mole_concentration_of_mesozooplankton_expressed_as_carbon_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Mole Concentration of Mesozooplankton expressed as Carbon in Sea Water
Oyr	zmicro	yr	ocnBgchem	real	mol m-3	mole_concentration_of_microzooplankton_expressed_as_carbon_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Mole Concentration of Microzooplankton expressed as Carbon in Sea Water
Oyr	zooc	yr	ocnBgchem	real	mol m-3	mole_concentration_of_zooplankton_expressed_as_carbon_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Zooplankton Carbon Concentration
Oyr	zoocmisc	yr	ocnBgchem	real	mol m-3	mole_concentration_of_miscellaneous_zooplankton_expressed_as_carbon_in_sea_water	longitude latitude olevel time	time: mean area: mean where sea	area: areacello volume: volcello			Other Zooplankton Carbon Concentration
aero	abs550aer	mon	aerosol	real	1	atmosphere_absorption_optical_thickness_due_to_ambient_aerosol	longitude latitude time	time: mean	area: areacella			Ambient Aerosol Absorption Optical Thickness at 550 nm
aero	cdnc	mon	aerosol	real	m-3	number_concentration_of_cloud_liquid_water_particles_in_air	longitude latitude alevel time	time: mean	area: areacella			Cloud Droplet Number Concentration
aero	chepsoa	mon	aerosol	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_secondary_particulate_organic_matter_dry_aerosol_due_to_net_chemical_production	longitude latitude time	time: mean	area: areacella			Production Rate of Dry Aerosol Secondary Organic Matter
aero	cldnci	mon	aerosol	real	m-3	number_concentration_of_ice_crystals_in_air_at_ice_cloud_top	longitude latitude time	time: mean	area: areacella			Ice Crystal Number Concentration of Cloud Tops
aero	cldncl	mon	aerosol	real	m-3	number_concentration_of_cloud_liquid_water_particles_in_air_at_liquid_water_cloud_top	longitude latitude time	time: mean	area: areacella			Cloud Droplet Number Concentration of Cloud Tops
aero	cldnvi	mon	aerosol	real	m-2	atmosphere_number_content_of_cloud_droplets	longitude latitude time	time: mean	area: areacella			Column Integrated Cloud Droplet Number
aero	concaerh2o	mon	aerosol	real	kg m-3	mass_concentration_of_water_in_ambient_aerosol_in_air	longitude latitude alevel time	time: mean	area: areacella			Concentration of Aerosol Water
aero	concbb	mon	aerosol	real	kg m-3	mass_concentration_of_biomass_burning_dry_aerosol_in_air	longitude latitude alevel time	time: mean	area: areacella			Concentration of Biomass Burning Aerosol
aero	concbc	mon	aerosol	real	kg m-3	mass_concentration_of_black_carbon_dry_aerosol_in_air	longitude latitude alevel time	time: mean	area: areacella			Concentration of Black Carbon Aerosol
aero	conccmcn	mon	aerosol	real	m-3	number_concentration_of_coarse_mode_ambient_aerosol_in_air	longitude latitude alevel time	time: mean	area: areacella			Number Concentration Coarse Mode Aerosol
aero	conccn	mon	aerosol	real	m-3	number_concentration_of_ambient_aerosol_in_air	longitude latitude alevel time	time: mean	area: areacella			Aerosol Number Concentration
aero	concdms	mon	aerosol	real	1	mole_fraction_of_dimethyl_sulfide_in_air	longitude latitude alevel time	time: mean	area: areacella			Mole Fraction of DMS
aero	concdust	mon	aerosol	real	kg m-3	mass_concentration_of_dust_dry_aerosol_in_air	longitude latitude alevel time	time: mean	area: areacella			Concentration of Dust
aero	concnh4	mon	aerosol	real	kg m-3	mass_concentration_of_ammonium_dry_aerosol_in_air	longitude latitude alevel time	time: mean	area: areacella			Concentration of NH4
aero	concnmcn	mon	aerosol	real	m-3	number_concentration_of_nucleation_mode_ambient_aerosol_in_air	longitude latitude alevel time	time: mean	area: areacella			Number Concentration of Nucleation Mode Aerosol
aero	concno3	mon	aerosol	real	kg m-3	mass_concentration_of_nitrate_dry_aerosol_in_air	longitude latitude alevel time	time: mean	area: areacella			Concentration of NO3 Aerosol
aero	concoa	mon	aerosol	real	kg m-3	mass_concentration_of_particulate_organic_matter_dry_aerosol_in_air	longitude latitude alevel time	time: mean	area: areacella			Concentration of Dry Aerosol Organic Matter
aero	concpoa	mon	aerosol	real	kg m-3	mass_concentration_of_primary_particulate_organic_matter_dry_aerosol_in_air	longitude latitude alevel time	time: mean	area: areacella			Concentration of Dry Aerosol Primary Organic Matter
aero	concso2	mon	aerosol	real	1	mole_fraction_of_sulfur_dioxide_in_air	longitude latitude alevel time	time: mean	area: areacella			Mole Fraction of SO2
aero	concso4	mon	aerosol	real	kg m-3	mass_concentration_of_sulfate_dry_aerosol_in_air	longitude latitude alevel time	time: mean	area: areacella			Concentration of SO4
aero	concsoa	mon	aerosol	real	kg m-3	mass_concentration_of_secondary_particulate_organic_matter_dry_aerosol_in_air	longitude latitude alevel time	time: mean	area: areacella			Concentration of Dry Aerosol Secondary Organic Matter
aero	concss	mon	aerosol	real	kg m-3	mass_concentration_of_seasalt_dry_aerosol_in_air	longitude latitude alevel time	time: mean	area: areacella			Concentration of Seasalt
aero	drybc	mon	aerosol	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_black_carbon_dry_aerosol_due_to_dry_deposition	longitude latitude time	time: mean	area: areacella			Dry Deposition Rate of Black Carbon Aerosol Mass
aero	drydms	mon	aerosol	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_dimethyl_sulfide_due_to_dry_deposition	longitude latitude time	time: mean	area: areacella			Dry Deposition Rate of DMS
aero	drydust	mon	aerosol	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_dust_dry_aerosol_due_to_dry_deposition	longitude latitude time	time: mean	area: areacella			Dry Deposition Rate of Dust
aero	drynh3	mon	aerosol	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_ammonia_due_to_dry_deposition	longitude latitude time	time: mean	area: areacella			Dry Deposition Rate of NH3
aero	drynh4	mon	aerosol	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_ammonium_dry_aerosol_due_to_dry_deposition	longitude latitude time	time: mean	area: areacella			Dry Deposition Rate of NH4
aero	dryoa	mon	aerosol	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_particulate_organic_matter_dry_aerosol_due_to_dry_deposition	longitude latitude time	time: mean	area: areacella			Dry Deposition Rate of Dry Aerosol Organic Matter
aero	drypoa	mon	aerosol	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_primary_particulate_organic_matter_dry_aerosol_due_to_dry_deposition	longitude latitude time	time: mean	area: areacella			Dry Deposition Rate of Dry Aerosol Primary Organic Matter
aero	dryso2	mon	aerosol	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_sulfur_dioxide_due_to_dry_deposition	longitude latitude time	time: mean	area: areacella			Dry Deposition Rate of SO2
aero	dryso4	mon	aerosol	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_sulfate_dry_aerosol_due_to_dry_deposition	longitude latitude time	time: mean	area: areacella			Dry Deposition Rate of SO4
aero	drysoa	mon	aerosol	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_secondary_particulate_organic_matter_dry_aerosol_due_to_dry_deposition	longitude latitude time	time: mean	area: areacella			Dry Deposition Rate of Dry Aerosol Secondary Organic Matter
aero	dryss	mon	aerosol	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_seasalt_dry_aerosol_due_to_dry_deposition	longitude latitude time	time: mean	area: areacella			Dry Deposition Rate of Seasalt
aero	ec550aer	mon	aerosol	real	m-1	volume_extinction_coefficient_in_air_due_to_ambient_aerosol	longitude latitude alevel time	time: mean	area: areacella			Ambient Aerosol Extinction at 550 nm
aero	emibb	mon	aerosol	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_primary_particulate_organic_matter_dry_aerosol_due_to_emission	longitude latitude time	time: mean	area: areacella			Total Emission of Primary Aerosol from Biomass Burning
aero	emibc	mon	aerosol	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_black_carbon_dry_aerosol_due_to_emission	longitude latitude time	time: mean	area: areacella			Emission Rate of Black Carbon Aerosol Mass
aero	emidms	mon	aerosol	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_dimethyl_sulfide_due_to_emission	longitude latitude time	time: mean	area: areacella			Total Emission Rate of DMS
aero	emidust	mon	aerosol	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_dust_dry_aerosol_due_to_emission	longitude latitude time	time: mean	area: areacella			Total Emission Rate of Dust
aero	eminh3	mon	aerosol	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_ammonia_due_to_emission	longitude latitude time	time: mean	area: areacella			Total Emission Rate of NH3
aero	emioa	mon	aerosol	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_particulate_organic_matter_dry_aerosol_due_to_net_chemical_production_and_emission	longitude latitude time	time: mean	area: areacella			Rate of Emission and Production of Dry Aerosol Total Organic Matter
aero	emipoa	mon	aerosol	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_primary_particulate_organic_matter_dry_aerosol_due_to_emission	longitude latitude time	time: mean	area: areacella			Emission Rate of Dry Aerosol Primary Organic Matter
aero	emiso2	mon	aerosol	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_sulfur_dioxide_due_to_emission	longitude latitude time	time: mean	area: areacella			Total Emission Rate of SO2
aero	emiso4	mon	aerosol	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_sulfate_dry_aerosol_due_to_emission	longitude latitude time	time: mean	area: areacella			Total Direct Emission Rate of SO4
aero	emiss	mon	aerosol	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_seasalt_dry_aerosol_due_to_emission	longitude latitude time	time: mean	area: areacella			Total Emission Rate of Seasalt
aero	inc	mon	aerosol	real	m-3	number_concentration_of_ice_crystals_in_air	longitude latitude alevel time	time: mean	area: areacella			Ice Crystal Number Concentration
aero	loadbc	mon	aerosol	real	kg m-2	atmosphere_mass_content_of_black_carbon_dry_aerosol	longitude latitude time	time: mean	area: areacella			Load of Black Carbon Aerosol
aero	loaddust	mon	aerosol	real	kg m-2	atmosphere_mass_content_of_dust_dry_aerosol	longitude latitude time	time: mean	area: areacella			Load of Dust
aero	loadnh4	mon	aerosol	real	kg m-2	atmosphere_mass_content_of_ammonium_dry_aerosol	longitude latitude time	time: mean	area: areacella			Load of NH4
aero	loadno3	mon	aerosol	real	kg m-2	atmosphere_mass_content_of_nitrate_dry_aerosol	longitude latitude time	time: mean	area: areacella			Load of NO3
aero	loadoa	mon	aerosol	real	kg m-2	atmosphere_mass_content_of_particulate_organic_matter_dry_aerosol	longitude latitude time	time: mean	area: areacella			Load of Dry Aerosol Organic Matter
aero	loadpoa	mon	aerosol	real	kg m-2	atmosphere_mass_content_of_primary_particulate_organic_matter_dry_aerosol	longitude latitude time	time: mean	area: areacella			Load of Dry Aerosol Primary Organic Matter
aero	loadso4	mon	aerosol	real	kg m-2	atmosphere_mass_content_of_sulfate_dry_aerosol	longitude latitude time	time: mean	area: areacella			Load of SO4
aero	loadsoa	mon	aerosol	real	kg m-2	atmosphere_mass_content_of_secondary_particulate_organic_matter_dry_aerosol	longitude latitude time	time: mean	area: areacella			Load of Dry Aerosol Secondary Organic Matter
aero	loadss	mon	aerosol	real	kg m-2	atmosphere_mass_content_of_seasalt_dry_aerosol	longitude latitude time	time: mean	area: areacella			Load of Seasalt
aero	od550aer	mon	aerosol	real	1	atmosphere_optical_thickness_due_to_ambient_aerosol	longitude latitude time	time: mean	area: areacella			Ambient Aerosol Optical Thickness at 550 nm
aero	od550lt1aer	mon	aerosol	real	1	atmosphere_optical_thickness_due_to_pm1_ambient_aerosol	longitude latitude time	time: mean	area: areacella			Ambient Fine Aerosol Optical Thickness at 550 nm
aero	od870aer	mon	aerosol	real	1	atmosphere_optical_thickness_due_to_ambient_aerosol	longitude latitude time	time: mean	area: areacella			Ambient Aerosol Optical Thickness at 870 nm
aero	orog	mon	atmos	real	m	surface_altitude	longitude latitude					Surface Altitude
aero	ps	mon	atmos	real	Pa	surface_air_pressure	longitude latitude time	time: mean				Surface Air Pressure
aero	reffclwc	mon	aerosol	real	m	effective_radius_of_convective_cloud_liquid_water_particle	longitude latitude alevel time	time: mean	area: areacella			Convective Cloud Droplet Effective Radius
aero	reffclws	mon	aerosol	real	m	effective_radius_of_stratiform_cloud_liquid_water_particle	longitude latitude alevel time	time: mean	area: areacella			Stratiform Cloud Droplet Effective Radius
aero	reffclwtop	mon	aerosol	real	m	effective_radius_of_cloud_liquid_water_particle_at_liquid_water_cloud_top	longitude latitude time	time: mean	area: areacella			Cloud-Top Effective Droplet Radius
aero	rsdscsdiff	mon	aerosol land	real	W m-2	surface_diffuse_downwelling_shortwave_flux_in_air_assuming_clear_sky	longitude latitude time	time: mean	area: areacella			Surface Diffuse Downwelling Clear Sky Shortwave Radiation
aero	rsdsdiff	mon	aerosol land	real	W m-2	surface_diffuse_downwelling_shortwave_flux_in_air	longitude latitude time	time: mean	area: areacella			Surface Diffuse Downwelling Shortwave Radiation
aero	sconcbc	mon	aerosol	real	kg m-3	mass_concentration_of_black_carbon_dry_aerosol_in_air	longitude latitude alev1 time	time: mean	area: areacella			Surface Concentration of Black Carbon Aerosol
aero	sconcdust	mon	aerosol	real	kg m-3	mass_concentration_of_dust_dry_aerosol_in_air	longitude latitude alev1 time	time: mean	area: areacella			Surface Concentration of Dust
aero	sconcnh4	mon	aerosol	real	kg m-3	mass_concentration_of_ammonium_dry_aerosol_in_air	longitude latitude alev1 time	time: mean	area: areacella			Surface Concentration of NH4
aero	sconcno3	mon	aerosol	real	kg m-3	mass_concentration_of_nitrate_dry_aerosol_in_air	longitude latitude alev1 time	time: mean	area: areacella			Surface Concentration of NO3
aero	sconcoa	mon	aerosol	real	kg m-3	mass_concentration_of_particulate_organic_matter_dry_aerosol_in_air	longitude latitude alev1 time	time: mean	area: areacella			Surface Concentration of Dry Aerosol Organic Matter
aero	sconcpoa	mon	aerosol	real	kg m-3	mass_concentration_of_primary_particulate_organic_matter_dry_aerosol_in_air	longitude latitude alev1 time	time: mean	area: areacella			Surface Concentration of Dry Aerosol Primary Organic Matter
aero	sconcso4	mon	aerosol	real	kg m-3	mass_concentration_of_sulfate_dry_aerosol_in_air	longitude latitude alev1 time	time: mean	area: areacella			Surface Concentration of SO4
aero	sconcsoa	mon	aerosol	real	kg m-3	mass_concentration_of_secondary_particulate_organic_matter_dry_aerosol_in_air	longitude latitude alev1 time	time: mean	area: areacella			Surface Concentration of Dry Aerosol Secondary Organic Matter
aero	sconcss	mon	aerosol	real	kg m-3	mass_concentration_of_seasalt_dry_aerosol_in_air	longitude latitude alev1 time	time: mean	area: areacella			Surface Concentration of Seasalt
aero	wetbc	mon	aerosol	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_black_carbon_dry_aerosol_due_to_wet_deposition	longitude latitude time	time: mean	area: areacella			Wet Deposition Rate of Black Carbon Aerosol Mass
aero	wetdms	mon	aerosol	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_dimethyl_sulfide_due_to_wet_deposition	longitude latitude time	time: mean	area: areacella			Wet Deposition Rate of DMS
aero	wetdust	mon	aerosol	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_dust_dry_aerosol_due_to_wet_deposition	longitude latitude time	time: mean	area: areacella			Wet Deposition Rate of Dust
aero	wetnh4	mon	aerosol	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_ammonium_dry_aerosol_due_to_wet_deposition	longitude latitude time	time: mean	area: areacella			Wet Deposition Rate of NH4+NH3
aero	wetoa	mon	aerosol	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_particulate_organic_matter_dry_aerosol_due_to_wet_deposition	longitude latitude time	time: mean	area: areacella			Wet Deposition Rate of Dry Aerosol Organic Matter
aero	wetpoa	mon	aerosol	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_primary_particulate_organic_matter_dry_aerosol_due_to_wet_deposition	longitude latitude time	time: mean	area: areacella			Wet Deposition Rate of Dry Aerosol Primary Organic Matter
aero	wetso2	mon	aerosol	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_sulfur_dioxide_due_to_wet_deposition	longitude latitude time	time: mean	area: areacella			Wet Deposition Rate of SO2
aero	wetso4	mon	aerosol	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_sulfate_expressed_as_sulfur_dry_aerosol_due_to_wet_deposition	longitude latitude time	time: mean	area: areacella			Wet Deposition Rate of SO4
aero	wetsoa	mon	aerosol	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_secondary_particulate_organic_matter_dry_aerosol_due_to_wet_deposition	longitude latitude time	time: mean	area: areacella			Wet Deposition Rate of Dry Aerosol Secondary Organic Matter
aero	wetss	mon	aerosol	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_seasalt_dry_aerosol_due_to_wet_deposition	longitude latitude time	time: mean	area: areacella			Wet Deposition Rate of Seasalt
cf3hr	ccb	3hr	atmos	real	Pa	air_pressure_at_convective_cloud_base	longitude latitude time1	time: point	area: areacella			Air Pressure at Convective Cloud Base
cf3hr	cct	3hr	atmos	real	Pa	air_pressure_at_convective_cloud_top	longitude latitude time1	time: point	area: areacella			Air Pressure at Convective Cloud Top
cf3hr	cfadDbze94	3hr	atmos	real	1	histogram_of_equivalent_reflectivity_factor_over_height_above_reference_ellipsoid	location alt40 dbze time1	time: point				CloudSat Radar Reflectivity CFAD
cf3hr	cfadLidarsr532	3hr	atmos	real	1	histogram_of_backscattering_ratio_over_height_above_reference_ellipsoid	location alt40 scatratio time1	time: point				CALIPSO Scattering Ratio CFAD
cf3hr	ci	3hr	atmos	real	1	convection_time_fraction	longitude latitude time1	time: point	area: areacella			Fraction of Time Convection Occurs
cf3hr	clc	3hr	atmos	real	%	convective_cloud_area_fraction_in_atmosphere_layer	longitude latitude alevel time1	time: point	area: areacella			Convective Cloud Area Fraction
cf3hr	clcalipso	3hr	atmos	real	%	cloud_area_fraction_in_atmosphere_layer	location alt40 time1	time: point				CALIPSO Cloud Area Fraction
cf3hr	clcalipso2	3hr	atmos	real	%	cloud_area_fraction_in_atmosphere_layer	location alt40 time1	time: point				CALIPSO Cloud Fraction Undetected by CloudSat
cf3hr	clhcalipso	3hr	atmos	real	%	cloud_area_fraction_in_atmosphere_layer	location time1 p220	time: point				CALIPSO High Level Cloud Fraction
cf3hr	clic	3hr	atmos	real	1	mass_fraction_of_convective_cloud_ice_in_air	longitude latitude alevel time1	time: point	area: areacella			Mass Fraction of Convective Cloud Ice
cf3hr	clis	3hr	atmos	real	1	mass_fraction_of_stratiform_cloud_ice_in_air	longitude latitude alevel time1	time: point	area: areacella			Mass Fraction of Stratiform Cloud Ice
cf3hr	clivi	3hr	atmos	real	kg m-2	atmosphere_cloud_ice_content	longitude latitude time1	time: point	area: areacella			Ice Water Path
cf3hr	cllcalipso	3hr	atmos	real	%	cloud_area_fraction_in_atmosphere_layer	location time1 p840	time: point				CALIPSO Low Level Cloud Fraction
cf3hr	clmcalipso	3hr	atmos	real	%	cloud_area_fraction_in_atmosphere_layer	location time1 p560	time: point				CALIPSO Mid Level Cloud Fraction
cf3hr	cls	3hr	atmos	real	%	stratiform_cloud_area_fraction_in_atmosphere_layer	longitude latitude alevel time1	time: point	area: areacella			Stratiform Cloud Area Fraction
cf3hr	clt	3hr	atmos	real	%	cloud_area_fraction	longitude latitude time1	time: point	area: areacella			Total Cloud Fraction
cf3hr	cltc	3hr	atmos	real	%	convective_cloud_area_fraction	longitude latitude time1	time: point	area: areacella			Convective Cloud Fraction
cf3hr	cltcalipso	3hr	atmos	real	%	cloud_area_fraction	location time1	time: point				CALIPSO Total Cloud Fraction
cf3hr	clwc	3hr	atmos	real	1	mass_fraction_of_convective_cloud_liquid_water_in_air	longitude latitude alevel time1	time: point	area: areacella			Mass Fraction of Convective Cloud Liquid Water
cf3hr	clws	3hr	atmos	real	1	mass_fraction_of_stratiform_cloud_liquid_water_in_air	longitude latitude alevel time1	time: point	area: areacella			Mass Fraction of Stratiform Cloud Liquid Water
cf3hr	clwvi	3hr	atmos	real	kg m-2	atmosphere_cloud_condensed_water_content	longitude latitude time1	time: point	area: areacella			Condensed Water Path
cf3hr	demc	3hr	atmos	real	1	convective_cloud_longwave_emissivity	longitude latitude alevel time1	time: point	area: areacella			Convective Cloud Emissivity
cf3hr	dems	3hr	atmos	real	1	stratiform_cloud_longwave_emissivity	longitude latitude alevel time1	time: point	area: areacella			Stratiform Cloud Emissivity
cf3hr	dtauc	3hr	atmos	real	1	atmosphere_optical_thickness_due_to_convective_cloud	longitude latitude alevel time1	time: point	area: areacella			Convective Cloud Optical Depth
cf3hr	dtaus	3hr	atmos	real	1	atmosphere_optical_thickness_due_to_stratiform_cloud	longitude latitude alevel time1	time: point	area: areacella			Stratiform Cloud Optical Depth
cf3hr	evspsbl	3hr	atmos	real	kg m-2 s-1	water_evaporation_flux	longitude latitude time1	time: point	area: areacella			Evaporation
cf3hr	fco2antt	3hr	atmos	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_carbon_dioxide_expressed_as_carbon_due_to_anthropogenic_emission	longitude latitude time1	time: point	area: areacella	up		Carbon Mass Flux into Atmosphere Due to All Anthropogenic Emissions of CO2
cf3hr	fco2fos	3hr	atmos	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_carbon_dioxide_expressed_as_carbon_due_to_emission_from_fossil_fuel_combustion	longitude latitude time1	time: point	area: areacella	up		Carbon Mass Flux into Atmosphere Due to Fossil Fuel Emissions of CO2
cf3hr	fco2nat	3hr	atmos	real	kg m-2 s-1	surface_upward_mass_flux_of_carbon_dioxide_expressed_as_carbon_due_to_emission_from_natural_sources	longitude latitude time1	time: point	area: areacella	up		Surface Carbon Mass Flux into the Atmosphere Due to Natural Sources
cf3hr	grpllsprof	3hr	atmos	real	kg m-2 s-1	large_scale_graupel_flux	longitude latitude alevhalf time1	time: point	area: areacella			Stratiform Graupel Flux
cf3hr	h2o	3hr	atmos	real	1	mass_fraction_of_water_in_air	longitude latitude alevel time1	time: point	area: areacella			Mass Fraction of Water
cf3hr	hfls	3hr	atmos	real	W m-2	surface_upward_latent_heat_flux	longitude latitude time1	time: point	area: areacella	up		Surface Upward Latent Heat Flux
cf3hr	hfss	3hr	atmos	real	W m-2	surface_upward_sensible_heat_flux	longitude latitude time1	time: point	area: areacella	up		Surface Upward Sensible Heat Flux
cf3hr	hurs	3hr	atmos	real	%	relative_humidity	longitude latitude time1 height2m	time: point	area: areacella			Near-Surface Relative Humidity
cf3hr	huss	3hr	atmos	real	1	specific_humidity	longitude latitude time1 height2m	time: point	area: areacella			Near-Surface Specific Humidity
cf3hr	lat	3hr	atmos	real	degrees_north	latitude	location time1	time: point				Latitude
cf3hr	lon	3hr	atmos	real	degrees_east	longitude	location time1	time: point				Longitude
cf3hr	orog	3hr	atmos	real	m	surface_altitude	longitude latitude					Surface Altitude
cf3hr	parasolRefl	3hr	atmos	real	1	toa_bidirectional_reflectance	location sza5 time1	time: point				PARASOL Reflectance
cf3hr	pfull	3hr	atmos	real	Pa	air_pressure	longitude latitude alevel time1	time: point	area: areacella			Pressure at Model Full-Levels
cf3hr	phalf	3hr	atmos	real	Pa	air_pressure	longitude latitude alevhalf time1	time: point	area: areacella			Pressure at Model Half-Levels
cf3hr	pr	3hr	atmos	real	kg m-2 s-1	precipitation_flux	longitude latitude time1	time: point	area: areacella			Precipitation
cf3hr	prc	3hr	atmos	real	kg m-2 s-1	convective_precipitation_flux	longitude latitude time1	time: point	area: areacella			Convective Precipitation
cf3hr	prcprof	3hr	atmos	real	kg m-2 s-1	convective_rainfall_flux	longitude latitude alevhalf time1	time: point	area: areacella			Convective Rainfall Flux
cf3hr	prlsns	3hr	atmos	real	kg m-2 s-1	large_scale_snowfall_flux	longitude latitude alevhalf time1	time: point	area: areacella			Stratiform Snowfall Flux
cf3hr	prlsprof	3hr	atmos	real	kg m-2 s-1	large_scale_rainfall_flux	longitude latitude alevhalf time1	time: point	area: areacella			Stratiform Rainfall Flux
cf3hr	prsn	3hr	atmos	real	kg m-2 s-1	snowfall_flux	longitude latitude time1	time: point	area: areacella			Snowfall Flux
cf3hr	prsnc	3hr	atmos	real	kg m-2 s-1	convective_snowfall_flux	longitude latitude alevhalf time1	time: point	area: areacella			Convective Snowfall Flux
cf3hr	prw	3hr	atmos	real	kg m-2	atmosphere_water_vapor_content	longitude latitude time1	time: point	area: areacella			Water Vapor Path
cf3hr	ps	3hr	atmos	real	Pa	surface_air_pressure	longitude latitude time1	time: point	area: areacella			Surface Air Pressure
cf3hr	psl	3hr	atmos	real	Pa	air_pressure_at_sea_level	longitude latitude time1	time: point	area: areacella			Sea Level Pressure
cf3hr	reffclic	3hr	atmos	real	m	effective_radius_of_convective_cloud_ice_particle	longitude latitude alevel time1	time: point	area: areacella			Hydrometeor Effective Radius of Convective Cloud Ice
cf3hr	reffclis	3hr	atmos	real	m	effective_radius_of_stratiform_cloud_ice_particle	longitude latitude alevel time1	time: point	area: areacella			Hydrometeor Effective Radius of Stratiform Cloud Ice
cf3hr	reffclwc	3hr	atmos	real	m	effective_radius_of_convective_cloud_liquid_water_particle	longitude latitude alevel time1	time: point	area: areacella			Hydrometeor Effective Radius of Convective Cloud Liquid Water
cf3hr	reffclws	3hr	atmos	real	m	effective_radius_of_stratiform_cloud_liquid_water_particle	longitude latitude alevel time1	time: point	area: areacella			Hydrometeor Effective Radius of Stratiform Cloud Liquid Water
cf3hr	reffgrpls	3hr	atmos	real	m	effective_radius_of_stratiform_cloud_graupel_particle	longitude latitude alevel time1	time: point	area: areacella			Hydrometeor Effective Radius of Stratiform Graupel
cf3hr	reffrainc	3hr	atmos	real	m	effective_radius_of_convective_cloud_rain_particle	longitude latitude alevel time1	time: point	area: areacella			Hydrometeor Effective Radius of Convective Rainfall
cf3hr	reffrains	3hr	atmos	real	m	effective_radius_of_stratiform_cloud_rain_particle	longitude latitude alevel time1	time: point	area: areacella			Hydrometeor Effective Radius of Stratiform Rainfall
cf3hr	reffsnowc	3hr	atmos	real	m	effective_radius_of_convective_cloud_snow_particle	longitude latitude alevel time1	time: point	area: areacella			Hydrometeor Effective Radius of Convective Snowfall
cf3hr	reffsnows	3hr	atmos	real	m	effective_radius_of_stratiform_cloud_snow_particle	longitude latitude alevel time1	time: point	area: areacella			Hydrometeor Effective Radius of Stratiform Snowfall
cf3hr	rlds	3hr	atmos	real	W m-2	surface_downwelling_longwave_flux_in_air	longitude latitude time1	time: point	area: areacella	down		Surface Downwelling Longwave Radiation
cf3hr	rldscs	3hr	atmos	real	W m-2	surface_downwelling_longwave_flux_in_air_assuming_clear_sky	longitude latitude time1	time: point	area: areacella	down		Surface Downwelling Clear-Sky Longwave Radiation
cf3hr	rlus	3hr	atmos	real	W m-2	surface_upwelling_longwave_flux_in_air	longitude latitude time1	time: point	area: areacella	up		Surface Upwelling Longwave Radiation
cf3hr	rlut	3hr	atmos	real	W m-2	toa_outgoing_longwave_flux	longitude latitude time1	time: point	area: areacella	up		TOA Outgoing Longwave Radiation
cf3hr	rlutcs	3hr	atmos	real	W m-2	toa_outgoing_longwave_flux_assuming_clear_sky	longitude latitude time1	time: point	area: areacella	up		TOA Outgoing Clear-Sky Longwave Radiation
cf3hr	rsds	3hr	atmos	real	W m-2	surface_downwelling_shortwave_flux_in_air	longitude latitude time1	time: point	area: areacella	down		Surface Downwelling Shortwave Radiation
cf3hr	rsdscs	3hr	atmos	real	W m-2	surface_downwelling_shortwave_flux_in_air_assuming_clear_sky	longitude latitude time1	time: point	area: areacella	down		Surface Downwelling Clear-Sky Shortwave Radiation
cf3hr	rsdt	3hr	atmos	real	W m-2	toa_incoming_shortwave_flux	longitude latitude time1	time: point	area: areacella	down		TOA Incident Shortwave Radiation
cf3hr	rsus	3hr	atmos	real	W m-2	surface_upwelling_shortwave_flux_in_air	longitude latitude time1	time: point	area: areacella	up		Surface Upwelling Shortwave Radiation
cf3hr	rsuscs	3hr	atmos	real	W m-2	surface_upwelling_shortwave_flux_in_air_assuming_clear_sky	longitude latitude time1	time: point	area: areacella	up		Surface Upwelling Clear-Sky Shortwave Radiation
cf3hr	rsut	3hr	atmos	real	W m-2	toa_outgoing_shortwave_flux	longitude latitude time1	time: point	area: areacella	up		TOA Outgoing Shortwave Radiation
cf3hr	rsutcs	3hr	atmos	real	W m-2	toa_outgoing_shortwave_flux_assuming_clear_sky	longitude latitude time1	time: point	area: areacella	up		TOA Outgoing Clear-Sky Shortwave Radiation
cf3hr	rtmt	3hr	atmos	real	W m-2	net_downward_radiative_flux_at_top_of_atmosphere_model	longitude latitude time1	time: point	area: areacella	down		Net Downward Flux at Top of Model
cf3hr	sbl	3hr	atmos	real	kg m-2 s-1	surface_snow_and_ice_sublimation_flux	longitude latitude time1	time: point	area: areacella			Surface Snow and Ice Sublimation Flux
cf3hr	sci	3hr	atmos	real	1	shallow_convection_time_fraction	longitude latitude time1	time: point	area: areacella			Fraction of Time Shallow Convection Occurs
cf3hr	sfcWind	3hr	atmos	real	m s-1	wind_speed	longitude latitude time1 height10m	time: point				Near-Surface Wind Speed
cf3hr	ta	3hr	atmos	real	K	air_temperature	longitude latitude alevel time1	time: point	area: areacella			Air Temperature
cf3hr	tas	3hr	atmos	real	K	air_temperature	longitude latitude time1 height2m	time: point	area: areacella			Near-Surface Air Temperature
cf3hr	tauu	3hr	atmos	real	Pa	surface_downward_eastward_stress	longitude latitude time1	time: point		down		Surface Downward Eastward Wind Stress
cf3hr	tauv	3hr	atmos	real	Pa	surface_downward_northward_stress	longitude latitude time1	time: point		down		Surface Downward Northward Wind Stress
cf3hr	toffset	3hr	atmos	real	day	time	location time1					Offset Time
cf3hr	ts	3hr	atmos	real	K	surface_temperature	longitude latitude time1	time: point	area: areacella			Surface Temperature
cf3hr	uas	3hr	atmos	real	m s-1	eastward_wind	longitude latitude time1 height10m	time: point				Eastward Near-Surface Wind
cf3hr	vas	3hr	atmos	real	m s-1	northward_wind	longitude latitude time1 height10m	time: point				Northward Near-Surface Wind
cf3hr	zfull	3hr	atmos	real	m	height_above_reference_ellipsoid	longitude latitude alevel time1	time: point	area: areacella			Altitude of Model Full-Levels
cf3hr	zhalf	3hr	atmos	real	m	height_above_reference_ellipsoid	longitude latitude alevhalf time1	time: point	area: areacella			Altitude of Model Half-Levels
cfDay	albisccp	day	atmos	real	1	cloud_albedo	longitude latitude time	time: mean	area: areacella			ISCCP Mean Cloud Albedo
cfDay	ccb	day	atmos	real	Pa	air_pressure_at_convective_cloud_base	longitude latitude time	time: mean	area: areacella			Air Pressure at Convective Cloud Base
cfDay	cct	day	atmos	real	Pa	air_pressure_at_convective_cloud_top	longitude latitude time	time: mean	area: areacella			Air Pressure at Convective Cloud Top
cfDay	cl	day	atmos	real	%	cloud_area_fraction_in_atmosphere_layer	longitude latitude alevel time	time: mean	area: areacella			Cloud Area Fraction in Atmosphere Layer
cfDay	clcalipso	day	atmos	real	%	cloud_area_fraction_in_atmosphere_layer	longitude latitude alt40 time	time: mean	area: areacella			CALIPSO Cloud Fraction
cfDay	clhcalipso	day	atmos	real	%	cloud_area_fraction_in_atmosphere_layer	longitude latitude time	time: mean	area: areacella			CALIPSO High Level Cloud Fraction
cfDay	cli	day	atmos	real	1	mass_fraction_of_cloud_ice_in_air	longitude latitude alevel time	time: mean	area: areacella			Mass Fraction of Cloud Ice
cfDay	clisccp	day	atmos	real	%	cloud_area_fraction_in_atmosphere_layer	longitude latitude plev7 tau time	time: mean	area: areacella			ISCCP Cloud Area Fraction
cfDay	clivi	day	atmos	real	kg m-2	atmosphere_cloud_ice_content	longitude latitude time	time: mean	area: areacella			Ice Water Path
cfDay	cllcalipso	day	atmos	real	%	cloud_area_fraction_in_atmosphere_layer	longitude latitude time	time: mean	area: areacella			CALIPSO Low Level Cloud Fraction
cfDay	clmcalipso	day	atmos	real	%	cloud_area_fraction_in_atmosphere_layer	longitude latitude time	time: mean	area: areacella			CALIPSO Mid Level Cloud Fraction
cfDay	clt	day	atmos	real	%	cloud_area_fraction	longitude latitude time	time: mean	area: areacella			Total Cloud Fraction
cfDay	cltcalipso	day	atmos	real	%	cloud_area_fraction	longitude latitude time	time: mean	area: areacella			CALIPSO Total Cloud Fraction
cfDay	cltisccp	day	atmos	real	%	cloud_area_fraction	longitude latitude time	time: mean	area: areacella			ISCCP Total Total Cloud Fraction
cfDay	clw	day	atmos	real	1	mass_fraction_of_cloud_liquid_water_in_air	longitude latitude alevel time	time: mean	area: areacella			Mass Fraction of Cloud Liquid Water
cfDay	clwvi	day	atmos	real	kg m-2	atmosphere_cloud_condensed_water_content	longitude latitude time	time: mean	area: areacella			Condensed Water Path
cfDay	hfls	day	atmos	real	W m-2	surface_upward_latent_heat_flux	longitude latitude time	time: mean	area: areacella	up		Surface Upward Latent Heat Flux
cfDay	hfss	day	atmos	real	W m-2	surface_upward_sensible_heat_flux	longitude latitude time	time: mean	area: areacella	up		Surface Upward Sensible Heat Flux
cfDay	hur	day	atmos	real	%	relative_humidity	longitude latitude alevel time	time: mean	area: areacella			Relative Humidity
cfDay	hus	day	atmos	real	1	specific_humidity	longitude latitude alevel time	time: mean	area: areacella			Specific Humidity
cfDay	mc	day	atmos	real	kg m-2 s-1	atmosphere_net_upward_convective_mass_flux	longitude latitude alevhalf time	time: mean	area: areacella	up		Convective Mass Flux
cfDay	orog	day	atmos	real	m	surface_altitude	longitude latitude					Surface Altitude
cfDay	parasolRefl	day	atmos	real	1	toa_bidirectional_reflectance	longitude latitude sza5 time	time: mean	area: areacella			PARASOL Reflectance
cfDay	pctisccp	day	atmos	real	Pa	air_pressure_at_cloud_top	longitude latitude time	time: mean	area: areacella			ISCCP Mean Cloud Top Pressure
cfDay	pfull	day	atmos	real	Pa	air_pressure	longitude latitude alevel time	time: mean	area: areacella			Pressure on Model Levels
cfDay	phalf	day	atmos	real	Pa	air_pressure	longitude latitude alevhalf time	time: mean	area: areacella			Pressure on Model Half-Levels
cfDay	prc	day	atmos	real	kg m-2 s-1	convective_precipitation_flux	longitude latitude time	time: mean	area: areacella			Convective Precipitation
cfDay	ps	day	atmos	real	Pa	surface_air_pressure	longitude latitude time	time: mean	area: areacella			Surface Air Pressure
cfDay	rlds	day	atmos	real	W m-2	surface_downwelling_longwave_flux_in_air	longitude latitude time	time: mean	area: areacella	down		Surface Downwelling Longwave Radiation
cfDay	rldscs	day	atmos	real	W m-2	surface_downwelling_longwave_flux_in_air_assuming_clear_sky	longitude latitude time	time: mean	area: areacella	down		Surface Downwelling Clear-Sky Longwave Radiation
cfDay	rlus	day	atmos	real	W m-2	surface_upwelling_longwave_flux_in_air	longitude latitude time	time: mean	area: areacella	up		Surface Upwelling Longwave Radiation
cfDay	rlut	day	atmos	real	W m-2	toa_outgoing_longwave_flux	longitude latitude time	time: mean	area: areacella	up		TOA Outgoing Longwave Radiation
cfDay	rlutcs	day	atmos	real	W m-2	toa_outgoing_longwave_flux_assuming_clear_sky	longitude latitude time	time: mean	area: areacella	up		TOA Outgoing Clear-Sky Longwave Radiation
cfDay	rsds	day	atmos	real	W m-2	surface_downwelling_shortwave_flux_in_air	longitude latitude time	time: mean	area: areacella	down		Surface Downwelling Shortwave Radiation
cfDay	rsdscs	day	atmos	real	W m-2	surface_downwelling_shortwave_flux_in_air_assuming_clear_sky	longitude latitude time	time: mean	area: areacella	down		Surface Downwelling Clear-Sky Shortwave Radiation
cfDay	rsdt	day	atmos	real	W m-2	toa_incoming_shortwave_flux	longitude latitude time	time: mean	area: areacella	down		TOA Incident Shortwave Radiation
cfDay	rsus	day	atmos	real	W m-2	surface_upwelling_shortwave_flux_in_air	longitude latitude time	time: mean	area: areacella	up		Surface Upwelling Shortwave Radiation
cfDay	rsuscs	day	atmos	real	W m-2	surface_upwelling_shortwave_flux_in_air_assuming_clear_sky	longitude latitude time	time: mean	area: areacella	up		Surface Upwelling Clear-Sky Shortwave Radiation
cfDay	rsut	day	atmos	real	W m-2	toa_outgoing_shortwave_flux	longitude latitude time	time: mean	area: areacella	up		TOA Outgoing Shortwave Radiation
cfDay	rsutcs	day	atmos	real	W m-2	toa_outgoing_shortwave_flux_assuming_clear_sky	longitude latitude time	time: mean	area: areacella	up		TOA Outgoing Clear-Sky Shortwave Radiation
cfDay	ta	day	atmos	real	K	air_temperature	longitude latitude alevel time	time: mean	area: areacella			Air Temperature
cfDay	ta700	day	atmos	real	K	air_temperature	longitude latitude time p700	time: mean	area: areacella			Air Temperature
cfDay	ua	day	atmos	real	m s-1	eastward_wind	longitude latitude alevel time	time: mean				Eastward Wind
cfDay	va	day	atmos	real	m s-1	northward_wind	longitude latitude alevel time	time: mean				Northward Wind
cfDay	wap	day	atmos	real	Pa s-1	lagrangian_tendency_of_air_pressure	longitude latitude alevel time	time: mean	area: areacella			omega (=dp/dt)
cfDay	wap500	day	atmos	real	Pa s-1	lagrangian_tendency_of_air_pressure	longitude latitude time p500	time: mean	area: areacella			omega (=dp/dt)
cfDay	zg	day	atmos	real	m	geopotential_height	longitude latitude alevel time	time: mean	area: areacella			Geopotential Height
cfMon	albisccp	mon	atmos	real	1	cloud_albedo	longitude latitude time	time: mean	area: areacella			ISCCP Mean Cloud Albedo
cfMon	clc	mon	atmos	real	%	convective_cloud_area_fraction_in_atmosphere_layer	longitude latitude alevel time	time: mean	area: areacella			Convective Cloud Area Fraction
cfMon	clcalipso	mon	atmos	real	%	cloud_area_fraction_in_atmosphere_layer	longitude latitude alt40 time	time: mean	area: areacella			CALIPSO Cloud Fraction
cfMon	clhcalipso	mon	atmos	real	%	cloud_area_fraction_in_atmosphere_layer	longitude latitude time p220	time: mean	area: areacella			CALIPSO High Level Cloud Fraction
cfMon	clic	mon	atmos	real	1	mass_fraction_of_convective_cloud_ice_in_air	longitude latitude alevel time	time: mean	area: areacella			Mass Fraction of Convective Cloud Ice
cfMon	clis	mon	atmos	real	1	mass_fraction_of_stratiform_cloud_ice_in_air	longitude latitude alevel time	time: mean	area: areacella			Mass Fraction of Stratiform Cloud Ice
cfMon	clisccp	mon	atmos	real	%	isccp_cloud_area_fraction	longitude latitude plev7 tau time	time: mean	area: areacella			ISCCP Cloud Area Fraction
cfMon	cllcalipso	mon	atmos	real	%	cloud_area_fraction_in_atmosphere_layer	longitude latitude time p840	time: mean	area: areacella			CALIPSO Low Level Cloud Fraction
cfMon	clmcalipso	mon	atmos	real	%	cloud_area_fraction_in_atmosphere_layer	longitude latitude time p560	time: mean	area: areacella			CALIPSO Mid Level Cloud Fraction
cfMon	cls	mon	atmos	real	%	stratiform_cloud_area_fraction_in_atmosphere_layer	longitude latitude alevel time	time: mean	area: areacella			Stratiform Cloud Area Fraction
cfMon	cltcalipso	mon	atmos	real	%	cloud_area_fraction	longitude latitude time	time: mean	area: areacella			CALIPSO Total Cloud Fraction
cfMon	cltisccp	mon	atmos	real	%	cloud_area_fraction	longitude latitude time	time: mean	area: areacella			ISCCP Total Cloud Fraction
cfMon	clwc	mon	atmos	real	1	mass_fraction_of_convective_cloud_liquid_water_in_air	longitude latitude alevel time	time: mean	area: areacella			Mass Fraction of Convective Cloud Liquid Water
cfMon	clws	mon	atmos	real	1	mass_fraction_of_stratiform_cloud_liquid_water_in_air	longitude latitude alevel time	time: mean	area: areacella			Mass Fraction of Stratiform Cloud Liquid Water
cfMon	dmc	mon	atmos	real	kg m-2 s-1	atmosphere_net_upward_deep_convective_mass_flux	longitude latitude alevhalf time	time: mean	area: areacella	up		Deep Convective Mass Flux
cfMon	evisct	mon	atmos	real	m2 s-1	atmosphere_heat_diffusivity	longitude latitude alevel time	time: mean	area: areacella			Eddy Diffusivity Coefficients for Temperature
cfMon	eviscu	mon	atmos	real	m2 s-1	atmosphere_momentum_diffusivity	longitude latitude alevel time	time: mean	area: areacella			Eddy Viscosity Coefficients for Momentum
cfMon	hur	mon	atmos	real	%	relative_humidity	longitude latitude alevel time	time: mean	area: areacella			Relative Humidity
cfMon	hus	mon	atmos	real	1	specific_humidity	longitude latitude alevel time	time: mean	area: areacella			Specific Humidity
cfMon	mcd	mon	atmos	real	kg m-2 s-1	atmosphere_downdraft_convective_mass_flux	longitude latitude alevhalf time	time: mean	area: areacella	down		Downdraft Convective Mass Flux
cfMon	mcu	mon	atmos	real	kg m-2 s-1	atmosphere_updraft_convective_mass_flux	longitude latitude alevhalf time	time: mean	area: areacella	up		Updraft Convective Mass Flux
cfMon	orog	mon	atmos	real	m	surface_altitude	longitude latitude					Surface Altitude
cfMon	parasolRefl	mon	atmos	real	1	toa_bidirectional_reflectance	longitude latitude sza5 time	time: mean	area: areacella			PARASOL Reflectance
cfMon	pctisccp	mon	atmos	real	Pa	air_pressure_at_cloud_top	longitude latitude time	time: mean	area: areacella			ISCCP Mean Cloud Top Pressure
cfMon	ps	mon	atmos	real	Pa	surface_air_pressure	longitude latitude time	time: mean				Surface Air Pressure
cfMon	rld	mon	atmos	real	W m-2	downwelling_longwave_flux_in_air	longitude latitude alevhalf time	time: mean	area: areacella	down		Downwelling Longwave Radiation
cfMon	rld4co2	mon	atmos	real	W m-2	downwelling_longwave_flux_in_air	longitude latitude alevhalf time	time: mean	area: areacella	down		Downwelling Longwave Radiation 4XCO2 Atmosphere
cfMon	rldcs	mon	atmos	real	W m-2	downwelling_longwave_flux_in_air_assuming_clear_sky	longitude latitude alevhalf time	time: mean	area: areacella	down		Downwelling Clear-Sky Longwave Radiation
cfMon	rldcs4co2	mon	atmos	real	W m-2	downwelling_longwave_flux_in_air_assuming_clear_sky	longitude latitude alevhalf time	time: mean	area: areacella	down		Downwelling Clear-Sky Longwave Radiation 4XCO2 Atmosphere
cfMon	rlu	mon	atmos	real	W m-2	upwelling_longwave_flux_in_air	longitude latitude alevhalf time	time: mean	area: areacella	up		Upwelling Longwave Radiation
cfMon	rlu4co2	mon	atmos	real	W m-2	upwelling_longwave_flux_in_air	longitude latitude alevhalf time	time: mean	area: areacella	up		Upwelling Longwave Radiation 4XCO2 Atmosphere
cfMon	rlucs	mon	atmos	real	W m-2	upwelling_longwave_flux_in_air_assuming_clear_sky	longitude latitude alevhalf time	time: mean	area: areacella	up		Upwelling Clear-Sky Longwave Radiation
cfMon	rlucs4co2	mon	atmos	real	W m-2	upwelling_longwave_flux_in_air_assuming_clear_sky	longitude latitude alevhalf time	time: mean	area: areacella	up		Upwelling Clear-Sky Longwave Radiation 4XCO2 Atmosphere
cfMon	rlut4co2	mon	atmos	real	W m-2	toa_outgoing_longwave_flux	longitude latitude time	time: mean	area: areacella	up		TOA Outgoing Longwave Radiation 4XCO2 Atmosphere
cfMon	rlutcs4co2	mon	atmos	real	W m-2	toa_outgoing_longwave_flux_assuming_clear_sky	longitude latitude time	time: mean	area: areacella	up		TOA Outgoing Clear-Sky Longwave Radiation 4XCO2 Atmosphere
cfMon	rsd	mon	atmos	real	W m-2	downwelling_shortwave_flux_in_air	longitude latitude alevhalf time	time: mean	area: areacella	down		Downwelling Shortwave Radiation
cfMon	rsd4co2	mon	atmos	real	W m-2	downwelling_shortwave_flux_in_air	longitude latitude alevhalf time	time: mean	area: areacella	down		Downwelling Shortwave Radiation 4XCO2 Atmosphere
cfMon	rsdcs	mon	atmos	real	W m-2	downwelling_shortwave_flux_in_air_assuming_clear_sky	longitude latitude alevhalf time	time: mean	area: areacella	down		Downwelling Clear-Sky Shortwave Radiation
cfMon	rsdcs4co2	mon	atmos	real	W m-2	downwelling_shortwave_flux_in_air_assuming_clear_sky	longitude latitude alevhalf time	time: mean	area: areacella	down		Downwelling Clear-Sky Shortwave Radiation 4XCO2 Atmosphere
cfMon	rsu	mon	atmos	real	W m-2	upwelling_shortwave_flux_in_air	longitude latitude alevhalf time	time: mean	area: areacella	up		Upwelling Shortwave Radiation
cfMon	rsu4co2	mon	atmos	real	W m-2	upwelling_shortwave_flux_in_air	longitude latitude alevhalf time	time: mean	area: areacella	up		Upwelling Shortwave Radiation 4XCO2 Atmosphere
cfMon	rsucs	mon	atmos	real	W m-2	upwelling_shortwave_flux_in_air_assuming_clear_sky	longitude latitude alevhalf time	time: mean	area: areacella	up		Upwelling Clear-Sky Shortwave Radiation
cfMon	rsucs4co2	mon	atmos	real	W m-2	upwelling_shortwave_flux_in_air_assuming_clear_sky	longitude latitude alevhalf time	time: mean	area: areacella	up		Upwelling Clear-Sky Shortwave Radiation 4XCO2 Atmosphere
cfMon	rsut4co2	mon	atmos	real	W m-2	toa_outgoing_shortwave_flux	longitude latitude time	time: mean	area: areacella	up		TOA Outgoing Shortwave Radiation in 4XCO2 Atmosphere
cfMon	rsutcs4co2	mon	atmos	real	W m-2	toa_outgoing_shortwave_flux_assuming_clear_sky	longitude latitude time	time: mean	area: areacella	up		TOA Outgoing Clear-Sky Shortwave Radiation 4XCO2 Atmosphere
cfMon	smc	mon	atmos	real	kg m-2 s-1	atmosphere_net_upward_shallow_convective_mass_flux	longitude latitude alevhalf time	time: mean	area: areacella	up		Shallow Convective Mass Flux
cfMon	ta	mon	atmos	real	K	air_temperature	longitude latitude alevel time	time: mean	area: areacella			Air Temperature
cfMon	tnhus	mon	atmos	real	s-1	tendency_of_specific_humidity	longitude latitude alevel time	time: mean	area: areacella			Tendency of Specific Humidity
cfMon	tnhusa	mon	atmos	real	s-1	tendency_of_specific_humidity_due_to_advection	longitude latitude alevel time	time: mean	area: areacella			Tendency of Specific Humidity due to Advection
cfMon	tnhusc	mon	atmos	real	s-1	tendency_of_specific_humidity_due_to_convection	longitude latitude alevel time	time: mean	area: areacella			Tendency of Specific Humidity due to Convection
cfMon	tnhusd	mon	atmos	real	s-1	tendency_of_specific_humidity_due_to_diffusion	longitude latitude alevel time	time: mean	area: areacella			Tendency of Specific Humidity due to Diffusion
cfMon	tnhusmp	mon	atmos	real	s-1	tendency_of_specific_humidity_due_to_model_physics	longitude latitude alevel time	time: mean	area: areacella			Tendency of Specific Humidity due to Model Physics
cfMon	tnhusscpbl	mon	atmos	real	s-1	tendency_of_specific_humidity_due_to_stratiform_cloud_and_precipitation_and_boundary_layer_mixing	longitude latitude alevel time	time: mean	area: areacella			Tendency of Specific Humidity due to Stratiform Cloud Condensation and Evaporation
cfMon	tnsccw	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_condensed_water_in_air	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Condensed Water In Air
cfMon	tnsccwa	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_condensed_water_in_air_due_to_advection	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Condensed Water due to Advection
cfMon	tnsccwacr	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_condensed_water_in_air_due_to_autoconversion_to_rain	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Condensed Water due to Autoconversion to Rain
cfMon	tnsccwacs	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_condensed_water_in_air_due_to_autoconversion_to_snow	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Condensed Water due to Autoconversion to Snow
cfMon	tnsccwbl	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_condensed_water_in_air_due_to_boundary_layer_mixing	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Condensed Water In Air Due To Boundary Layer Mixing
cfMon	tnsccwce	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_condensed_water_in_air_due_to_condensation_and_evaporation	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Condensed Water due to Condensation and Evaporation
cfMon	tnsccwcm	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_condensed_water_in_air_due_to_cloud_microphysics	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Condensed Water In Air Due To Cloud Microphysics
cfMon	tnsccwif	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_condensed_water_in_air_due_to_icefall	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Condensed Water due to Icefall
cfMon	tnscli	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_ice_in_air	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Ice In Air
cfMon	tnsclia	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_ice_in_air_due_to_advection	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Ice due to Advection
cfMon	tnscliag	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_ice_in_air_due_to_aggregation	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Ice due to Aggregation
cfMon	tnsclias	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_ice_in_air_due_to_accretion_to_snow	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Ice due to Accretion to Snow
cfMon	tnsclibfpcl	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_ice_in_air_due_to_bergeron_findeisen_process_from_cloud_liquid	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Ice In Air Due To Bergeron Findeisen Process from Cloud Liquid
cfMon	tnsclibl	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_ice_in_air_due_to_boundary_layer_mixing	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Ice In Air Due To Boundary Layer Mixing
cfMon	tnsclicd	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_ice_in_air_due_to_convective_detrainment	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Ice Due Convective Detrainment
cfMon	tnsclicm	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_ice_in_air_due_to_cloud_microphysics	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Ice In Air Due To Cloud Microphysics
cfMon	tnsclids	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_ice_in_air_due_to_deposition_and_sublimation	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Ice due to Deposition and Sublimation
cfMon	tnscliemi	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_ice_in_air_due_to_evaporation_of_melting_ice	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Ice due to Evaporation of Melting Ice
cfMon	tnsclihencl	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_ice_in_air_due_to_heterogeneous_nucleation_from_cloud_liquid_water	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Ice due to Heterogeneous Nucleation From Cloud Liquid
cfMon	tnsclihenv	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_ice_in_air_due_to_heterogeneous_nucleation_from_water_vapor	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Ice due to Heterogeneous Nucleation From Water Vapor
cfMon	tnsclihon	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_ice_in_air_due_to_homogeneous_nucleation	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Ice due to Homogeneous Nucleation
cfMon	tnscliif	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_ice_in_air_due_to_icefall	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Ice due to Icefall
cfMon	tnsclimcl	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_ice_in_air_due_to_melting_to_cloud_liquid_water	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Ice due to Melting to Cloud Liquid
cfMon	tnsclimr	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_ice_in_air_due_to_melting_to_rain	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Ice due to Melting to Rain
cfMon	tnscliricl	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_ice_in_air_due_to_riming_from_cloud_liquid_water	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Ice due to Riming From Cloud Liquid
cfMon	tnsclirir	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_ice_in_air_due_to_riming_from_rain	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Ice due to Riming From Rain
cfMon	tnsclw	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_liquid_water_in_air	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Liquid Water In Air
cfMon	tnsclwa	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_liquid_water_in_air_due_to_advection	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Liquid Water due to Advection
cfMon	tnsclwac	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_liquid_water_in_air_due_to_autoconversion	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Liquid Water due to Autoconversion
cfMon	tnsclwar	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_liquid_water_in_air_due_to_accretion_to_rain	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Liquid Water due to Accretion to Rain
cfMon	tnsclwas	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_liquid_water_in_air_due_to_accretion_to_snow	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Liquid Water due to Accretion to Snow
cfMon	tnsclwbfpcli	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_liquid_water_in_air_due_to_bergeron_findeisen_process_to_cloud_ice	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Liquid Water In Air Due To Bergeron Findeisen Process To Cloud Ice
cfMon	tnsclwbl	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_liquid_water_in_air_due_to_boundary_layer_mixing	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Liquid Water In Air Due To Boundary Layer Mixing
cfMon	tnsclwcd	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_liquid_water_in_air_due_to_convective_detrainment	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Liquid Water Due to Convective Detrainment
cfMon	tnsclwce	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_liquid_water_in_air_due_to_condensation_and_evaporation	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Liquid Water due to Condensation and Evaporation
cfMon	tnsclwcm	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_liquid_water_in_air_due_to_cloud_microphysics	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Liquid Water In Air Due To Cloud Microphysics
cfMon	tnsclwhen	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_liquid_water_in_air_due_to_heterogeneous_nucleation	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Liquid Water due to Heterogeneous Nucleation
cfMon	tnsclwhon	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_liquid_water_in_air_due_to_homogeneous_nucleation	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Liquid Water due to Homogeneous Nucleation
cfMon	tnsclwmi	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_liquid_water_in_air_due_to_melting_from_cloud_ice	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Liquid Water due to Melting From Cloud Ice
cfMon	tnsclwri	mon	atmos	real	s-1	tendency_of_mass_fraction_of_stratiform_cloud_liquid_water_in_air_due_to_riming	longitude latitude alevel time	time: mean	area: areacella			Tendency of Mass Fraction of Stratiform Cloud Liquid Water due to Riming
cfMon	tnt	mon	atmos	real	K s-1	tendency_of_air_temperature	longitude latitude alevel time	time: mean	area: areacella			Tendency of Air Temperature
cfMon	tnta	mon	atmos	real	K s-1	tendency_of_air_temperature_due_to_advection	longitude latitude alevel time	time: mean	area: areacella			Tendency of Air Temperature due to Advection
cfMon	tntc	mon	atmos	real	K s-1	tendency_of_air_temperature_due_to_convection	longitude latitude alevel time	time: mean	area: areacella			Tendency of Air Temperature due to Moist Convection
cfMon	tntmp	mon	atmos	real	K s-1	tendency_of_air_temperature_due_to_model_physics	longitude latitude alevel time	time: mean	area: areacella			Tendency of Air Temperature due to Diabatic Processes
cfMon	tntr	mon	atmos	real	K s-1	tendency_of_air_temperature_due_to_radiative_heating	longitude latitude alevel time	time: mean	area: areacella			Tendency of Air Temperature due to Radiative Heating
cfMon	tntscpbl	mon	atmos	real	K s-1	tendency_of_air_temperature_due_to_stratiform_cloud_and_precipitation_and_boundary_layer_mixing	longitude latitude alevel time	time: mean	area: areacella			Tendency of Air Temperature Due to Stratiform Cloud and Precipitation and Boundary Layer Mixing
cfOff	cfadDbze94	mon	atmos	real	1	histogram_of_equivalent_reflectivity_factor_over_height_above_reference_ellipsoid	longitude latitude alt40 dbze time	time: mean	area: areacella			CloudSat Radar Reflectivity
cfOff	cfadLidarsr532	mon	atmos	real	1	histogram_of_backscattering_ratio_over_height_above_reference_ellipsoid	longitude latitude alt40 scatratio time	time: mean	area: areacella			CALIPSO Scattering Ratio
cfOff	clcalipso	mon	atmos	real	%	cloud_area_fraction_in_atmosphere_layer	longitude latitude alt40 time	time: mean	area: areacella			CALIPSO Cloud Fraction
cfOff	clcalipso2	mon	atmos	real	%	cloud_area_fraction_in_atmosphere_layer	longitude latitude alt40 time	time: mean	area: areacella			CALIPSO Cloud Fraction Undetected by CloudSat
cfOff	clhcalipso	mon	atmos	real	%	cloud_area_fraction_in_atmosphere_layer	longitude latitude time p220	time: mean	area: areacella			CALIPSO High Level Cloud Fraction
cfOff	cllcalipso	mon	atmos	real	%	cloud_area_fraction_in_atmosphere_layer	longitude latitude time p840	time: mean	area: areacella			CALIPSO Low Level Cloud Fraction
cfOff	clmcalipso	mon	atmos	real	%	cloud_area_fraction_in_atmosphere_layer	longitude latitude time p560	time: mean	area: areacella			CALIPSO Mid Level Cloud Fraction
cfOff	cltcalipso	mon	atmos	real	%	cloud_area_fraction	longitude latitude time	time: mean	area: areacella			CALIPSO Total Cloud Fraction
cfOff	parasolRefl	mon	atmos	real	1	toa_bidirectional_reflectance	longitude latitude sza5 time	time: mean	area: areacella			PARASOL Reflectance
cfSites	ccb	subhr	atmos	real	Pa	air_pressure_at_convective_cloud_base	site time1	time: point	area: areacella			Air Pressure at Convective Cloud Base
cfSites	cct	subhr	atmos	real	Pa	air_pressure_at_convective_cloud_top	site time1	time: point	area: areacella			Air Pressure at Convective Cloud Top
cfSites	ci	subhr	atmos	real	1	convection_time_fraction	site time1	time: point	area: areacella			Fraction of Time Convection Occurs
cfSites	cl	subhr	atmos	real	%	cloud_area_fraction_in_atmosphere_layer	alevel site time1	time: point				Cloud Area Fraction
cfSites	cli	subhr	atmos	real	1	mass_fraction_of_cloud_ice_in_air	alevel site time1	time: point				Mass Fraction of Cloud Ice
cfSites	clivi	subhr	atmos	real	kg m-2	atmosphere_cloud_ice_content	site time1	time: point	area: areacella			Ice Water Path
cfSites	clt	subhr	atmos	real	%	cloud_area_fraction	site time1	time: point	area: areacella			Total Cloud Fraction
cfSites	clw	subhr	atmos	real	1	mass_fraction_of_cloud_liquid_water_in_air	alevel site time1	time: point				Mass Fraction of Cloud Liquid Water
cfSites	clwvi	subhr	atmos	real	kg m-2	atmosphere_cloud_condensed_water_content	site time1	time: point	area: areacella			Condensed Water Path
cfSites	edt	subhr	atmos	real	m2 s-1	atmosphere_heat_diffusivity	alevel site time1	time: point				Eddy Diffusivity Coefficient for Temperature Variable
cfSites	evspsbl	subhr	atmos	real	kg m-2 s-1	water_evaporation_flux	site time1	time: point	area: areacella			Evaporation
cfSites	evu	subhr	atmos	real	m2 s-1	atmosphere_momentum_diffusivity	alevel site time1	time: point				Eddy Viscosity Coefficient for Momentum Variables
cfSites	fco2antt	subhr	atmos	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_carbon_dioxide_expressed_as_carbon_due_to_anthropogenic_emission	site time1	time: point	area: areacella	up		Carbon Mass Flux into Atmosphere Due to All Anthropogenic Emissions of CO2
cfSites	fco2fos	subhr	atmos	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_carbon_dioxide_expressed_as_carbon_due_to_emission_from_fossil_fuel_combustion	site time1	time: point	area: areacella	up		Carbon Mass Flux into Atmosphere Due to Fossil Fuel Emissions of CO2
cfSites	fco2nat	subhr	atmos	real	kg m-2 s-1	surface_upward_mass_flux_of_carbon_dioxide_expressed_as_carbon_due_to_emission_from_natural_sources	site time1	time: point	area: areacella	up		Surface Carbon Mass Flux into the Atmosphere Due to Natural Sources
cfSites	hfls	subhr	atmos	real	W m-2	surface_upward_latent_heat_flux	site time1	time: point	area: areacella	up		Surface Upward Latent Heat Flux
cfSites	hfss	subhr	atmos	real	W m-2	surface_upward_sensible_heat_flux	site time1	time: point	area: areacella	up		Surface Upward Sensible Heat Flux
cfSites	hur	subhr	atmos	real	%	relative_humidity	alevel site time1	time: point				Relative Humidity
cfSites	hurs	subhr	atmos	real	%	relative_humidity	site time1 height2m	time: point	area: areacella			Near-Surface Relative Humidity
cfSites	hus	subhr	atmos	real	1	specific_humidity	alevel site time1	time: point				Specific Humidity
cfSites	huss	subhr	atmos	real	1	specific_humidity	site time1 height2m	time: point	area: areacella			Near-Surface Specific Humidity
cfSites	lat	subhr	atmos	real	degrees_north	latitude	site					Latitude
cfSites	lon	subhr	atmos	real	degrees_east	longitude	site					Longitude
cfSites	mc	subhr	atmos	real	kg m-2 s-1	atmosphere_net_upward_convective_mass_flux	alevhalf site time1	time: point		up		Convective Mass Flux
cfSites	orog	subhr	atmos	real	m	surface_altitude	site					Surface Altitude
cfSites	pfull	subhr	atmos	real	Pa	air_pressure	alevel site time1	time: point				Pressure on Model Levels
cfSites	phalf	subhr	atmos	real	Pa	air_pressure	alevhalf site time1	time: point				Pressure on Model Half-Levels
cfSites	pr	subhr	atmos	real	kg m-2 s-1	precipitation_flux	site time1	time: point	area: areacella			Precipitation
cfSites	prc	subhr	atmos	real	kg m-2 s-1	convective_precipitation_flux	site time1	time: point	area: areacella			Convective Precipitation
cfSites	prsn	subhr	atmos	real	kg m-2 s-1	snowfall_flux	site time1	time: point	area: areacella			Snowfall Flux
cfSites	prw	subhr	atmos	real	kg m-2	atmosphere_water_vapor_content	site time1	time: point	area: areacella			Water Vapor Path
cfSites	ps	subhr	atmos	real	Pa	surface_air_pressure	site time1	time: point	area: areacella			Surface Air Pressure
cfSites	psl	subhr	atmos	real	Pa	air_pressure_at_sea_level	site time1	time: point	area: areacella			Sea Level Pressure
cfSites	rld	subhr	atmos	real	W m-2	downwelling_longwave_flux_in_air	alevhalf site time1	time: point		down		Downwelling Longwave Radiation
cfSites	rldcs	subhr	atmos	real	W m-2	downwelling_longwave_flux_in_air_assuming_clear_sky	alevhalf site time1	time: point		down		Downwelling Clear-Sky Longwave Radiation
cfSites	rlds	subhr	atmos	real	W m-2	surface_downwelling_longwave_flux_in_air	site time1	time: point	area: areacella	down		Surface Downwelling Longwave Radiation
cfSites	rldscs	subhr	atmos	real	W m-2	surface_downwelling_longwave_flux_in_air_assuming_clear_sky	site time1	time: point	area: areacella	down		Surface Downwelling Clear-Sky Longwave Radiation
cfSites	rlu	subhr	atmos	real	W m-2	upwelling_longwave_flux_in_air	alevhalf site time1	time: point		up		Upwelling Longwave Radiation
cfSites	rlucs	subhr	atmos	real	W m-2	upwelling_longwave_flux_in_air_assuming_clear_sky	alevhalf site time1	time: point		up		Upwelling Clear-Sky Longwave Radiation
cfSites	rlus	subhr	atmos	real	W m-2	surface_upwelling_longwave_flux_in_air	site time1	time: point	area: areacella	up		Surface Upwelling Longwave Radiation
cfSites	rlut	subhr	atmos	real	W m-2	toa_outgoing_longwave_flux	site time1	time: point	area: areacella	up		TOA Outgoing Longwave Radiation
cfSites	rlutcs	subhr	atmos	real	W m-2	toa_outgoing_longwave_flux_assuming_clear_sky	site time1	time: point	area: areacella	up		TOA Outgoing Clear-Sky Longwave Radiation
cfSites	rsd	subhr	atmos	real	W m-2	downwelling_shortwave_flux_in_air	alevhalf site time1	time: point		down		Downwelling Shortwave Radiation
cfSites	rsdcs	subhr	atmos	real	W m-2	downwelling_shortwave_flux_in_air_assuming_clear_sky	alevhalf site time1	time: point		down		Downwelling Clear-Sky Shortwave Radiation
cfSites	rsds	subhr	atmos	real	W m-2	surface_downwelling_shortwave_flux_in_air	site time1	time: point	area: areacella	down		Surface Downwelling Shortwave Radiation
cfSites	rsdscs	subhr	atmos	real	W m-2	surface_downwelling_shortwave_flux_in_air_assuming_clear_sky	site time1	time: point	area: areacella	down		Surface Downwelling Clear-Sky Shortwave Radiation
cfSites	rsdt	subhr	atmos	real	W m-2	toa_incoming_shortwave_flux	site time1	time: point	area: areacella	down		TOA Incident Shortwave Radiation
cfSites	rsu	subhr	atmos	real	W m-2	upwelling_shortwave_flux_in_air	alevhalf site time1	time: point		up		Upwelling Shortwave Radiation
cfSites	rsucs	subhr	atmos	real	W m-2	upwelling_shortwave_flux_in_air_assuming_clear_sky	alevhalf site time1	time: point		up		Upwelling Clear-Sky Shortwave Radiation
cfSites	rsus	subhr	atmos	real	W m-2	surface_upwelling_shortwave_flux_in_air	site time1	time: point	area: areacella	up		Surface Upwelling Shortwave Radiation
cfSites	rsuscs	subhr	atmos	real	W m-2	surface_upwelling_shortwave_flux_in_air_assuming_clear_sky	site time1	time: point	area: areacella	up		Surface Upwelling Clear-Sky Shortwave Radiation
cfSites	rsut	subhr	atmos	real	W m-2	toa_outgoing_shortwave_flux	site time1	time: point	area: areacella	up		TOA Outgoing Shortwave Radiation
cfSites	rsutcs	subhr	atmos	real	W m-2	toa_outgoing_shortwave_flux_assuming_clear_sky	site time1	time: point	area: areacella	up		TOA Outgoing Clear-Sky Shortwave Radiation
cfSites	rtmt	subhr	atmos	real	W m-2	net_downward_radiative_flux_at_top_of_atmosphere_model	site time1	time: point	area: areacella	down		Net Downward Flux at Top of Model
cfSites	sbl	subhr	atmos	real	kg m-2 s-1	surface_snow_and_ice_sublimation_flux	site time1	time: point	area: areacella			Surface Snow and Ice Sublimation Flux
cfSites	sci	subhr	atmos	real	1	shallow_convection_time_fraction	site time1	time: point	area: areacella			Fraction of Time Shallow Convection Occurs
cfSites	sfcWind	subhr	atmos	real	m s-1	wind_speed	site time1 height10m	time: point				Near-Surface Wind Speed
cfSites	ta	subhr	atmos	real	K	air_temperature	alevel site time1	time: point				Air Temperature
cfSites	tas	subhr	atmos	real	K	air_temperature	site time1 height2m	time: point	area: areacella			Near-Surface Air Temperature
cfSites	tauu	subhr	atmos	real	Pa	surface_downward_eastward_stress	site time1	time: point		down		Surface Downward Eastward Wind Stress
cfSites	tauv	subhr	atmos	real	Pa	surface_downward_northward_stress	site time1	time: point		down		Surface Downward Northward Wind Stress
cfSites	tnhus	subhr	atmos	real	s-1	tendency_of_specific_humidity	alevel site time1	time: point				Tendency of Specific Humidity
cfSites	tnhusa	subhr	atmos	real	s-1	tendency_of_specific_humidity_due_to_advection	alevel site time1	time: point				Tendency of Specific Humidity due to Advection
cfSites	tnhusc	subhr	atmos	real	s-1	tendency_of_specific_humidity_due_to_convection	alevel site time1	time: point				Tendency of Specific Humidity due to Convection
cfSites	tnhusd	subhr	atmos	real	s-1	tendency_of_specific_humidity_due_to_diffusion	alevel site time1	time: point				Tendency of Specific Humidity due to Diffusion
cfSites	tnhusmp	subhr	atmos	real	s-1	tendency_of_specific_humidity_due_to_model_physics	alevel site time1	time: point				Tendency of Specific Humidity due to Model Physics
cfSites	tnhusscpbl	subhr	atmos	real	s-1	tendency_of_specific_humidity_due_to_stratiform_cloud_and_precipitation_and_boundary_layer_mixing	alevel site time1	time: point				Tendency of Specific Humidity due to Stratiform Cloud Condensation and Evaporation
cfSites	tnt	subhr	atmos	real	K s-1	tendency_of_air_temperature	alevel site time1	time: point				Tendency of Air Temperature
cfSites	tnta	subhr	atmos	real	K s-1	tendency_of_air_temperature_due_to_advection	alevel site time1	time: point				Tendency of Air Temperature due to Advection
cfSites	tntc	subhr	atmos	real	K s-1	tendency_of_air_temperature_due_to_convection	alevel site time1	time: point				Tendency of Air Temperature due to Moist Convection
cfSites	tntmp	subhr	atmos	real	K s-1	tendency_of_air_temperature_due_to_model_physics	alevel site time1	time: point				Tendency of Air Temperature due to Diabatic Processes
cfSites	tntr	subhr	atmos	real	K s-1	tendency_of_air_temperature_due_to_radiative_heating	alevel site time1	time: point				Tendency of Air Temperature due to Radiative Heating
cfSites	tntscpbl	subhr	atmos	real	K s-1	tendency_of_air_temperature_due_to_stratiform_cloud_and_precipitation_and_boundary_layer_mixing	alevel site time1	time: point				Tendency of Air Temperature due to Stratiform Cloud Condensation and Evaporation
cfSites	ts	subhr	atmos	real	K	surface_temperature	site time1	time: point	area: areacella			Surface Temperature
cfSites	ua	subhr	atmos	real	m s-1	eastward_wind	alevel site time1	time: point				Eastward Wind
cfSites	uas	subhr	atmos	real	m s-1	eastward_wind	site time1 height10m	time: point				Eastward Near-Surface Wind
cfSites	va	subhr	atmos	real	m s-1	northward_wind	alevel site time1	time: point				Northward Wind
cfSites	vas	subhr	atmos	real	m s-1	northward_wind	site time1 height10m	time: point				Northward Near-Surface Wind
cfSites	wap	subhr	atmos	real	Pa s-1	lagrangian_tendency_of_air_pressure	alevel site time1	time: point				omega (=dp/dt)
cfSites	zg	subhr	atmos	real	m	geopotential_height	alevel site time1	time: point				Geopotential Height
day	clt	day	atmos	real	%	cloud_area_fraction	longitude latitude time	time: mean	area: areacella			Total Cloud Fraction
day	hfls	day	atmos	real	W m-2	surface_upward_latent_heat_flux	longitude latitude time	time: mean	area: areacella	up		Surface Upward Latent Heat Flux
day	hfss	day	atmos	real	W m-2	surface_upward_sensible_heat_flux	longitude latitude time	time: mean	area: areacella	up		Surface Upward Sensible Heat Flux
day	hur	day	atmos	real	%	relative_humidity	longitude latitude plev8 time	time: mean	area: areacella			Relative Humidity
day	hus	day	atmos	real	1	specific_humidity	longitude latitude plev8 time	time: mean	area: areacella			Specific Humidity
day	huss	day	atmos	real	1	specific_humidity	longitude latitude time height2m	time: mean	area: areacella			Near-Surface Specific Humidity
day	mrro	day	land	real	kg m-2 s-1	runoff_flux	longitude latitude time	time: mean area: mean where land	area: areacella			Total Runoff
day	mrsos	day	land	real	kg m-2	moisture_content_of_soil_layer	longitude latitude time sdepth1	time: mean area: mean where land	area: areacella			Moisture in Upper Portion of Soil Column
day	omldamax	day	ocean	real	m	ocean_mixed_layer_thickness_defined_by_mixing_scheme	longitude latitude time	time: maximum	area: areacello			Daily Maximum Ocean Mixed Layer Thickness Defined by Mixing Scheme
day	pr	day	atmos	real	kg m-2 s-1	precipitation_flux	longitude latitude time	time: mean	area: areacella			Precipitation
day	prc	day	atmos	real	kg m-2 s-1	convective_precipitation_flux	longitude latitude time	time: mean	area: areacella			Convective Precipitation
day	prsn	day	atmos	real	kg m-2 s-1	snowfall_flux	longitude latitude time	time: mean	area: areacella			Snowfall Flux
day	psl	day	atmos	real	Pa	air_pressure_at_sea_level	longitude latitude time	time: mean	area: areacella			Sea Level Pressure
day	rhs	day	atmos	real	%	relative_humidity	longitude latitude time height2m	time: mean	area: areacella			Near-Surface Relative Humidity
day	rhsmax	day	atmos	real	%	relative_humidity	longitude latitude time height2m	time: maximum	area: areacella			Surface Daily Maximum Relative Humidity
day	rhsmin	day	atmos	real	%	relative_humidity	longitude latitude time height2m	time: minimum	area: areacella			Surface Daily Minimum Relative Humidity
day	rlds	day	atmos	real	W m-2	surface_downwelling_longwave_flux_in_air	longitude latitude time	time: mean	area: areacella	down		Surface Downwelling Longwave Radiation
day	rlus	day	atmos	real	W m-2	surface_upwelling_longwave_flux_in_air	longitude latitude time	time: mean	area: areacella	up		Surface Upwelling Longwave Radiation
day	rlut	day	atmos	real	W m-2	toa_outgoing_longwave_flux	longitude latitude time	time: mean	area: areacella	up		TOA Outgoing Longwave Radiation
day	rsds	day	atmos	real	W m-2	surface_downwelling_shortwave_flux_in_air	longitude latitude time	time: mean	area: areacella	down		Surface Downwelling Shortwave Radiation
day	rsus	day	atmos	real	W m-2	surface_upwelling_shortwave_flux_in_air	longitude latitude time	time: mean	area: areacella	up		Surface Upwelling Shortwave Radiation
day	sfcWind	day	atmos	real	m s-1	wind_speed	longitude latitude time height10m	time: mean				Daily-Mean Near-Surface Wind Speed
day	sfcWindmax	day	atmos	real	m s-1	wind_speed	longitude latitude time height10m	time: maximum				Daily Maximum Near-Surface Wind Speed
day	sic	day	seaIce ocean	real	%	sea_ice_area_fraction	longitude latitude time	time: mean	area: areacello			Sea Ice Area Fraction
day	sit	day	seaIce ocean	real	m	sea_ice_thickness	longitude latitude time	time: mean area: mean where sea	area: areacello			Sea Ice Thickness
day	snc	day	landIce land	real	%	surface_snow_area_fraction	longitude latitude time	time: mean	area: areacella			Snow Area Fraction
day	snw	day	landIce land	real	kg m-2	surface_snow_amount	longitude latitude time	time: mean area: mean where land	area: areacella			Surface Snow Amount
day	ta	day	atmos	real	K	air_temperature	longitude latitude plev8 time	time: mean	area: areacella			Air Temperature
day	tas	day	atmos	real	K	air_temperature	longitude latitude time height2m	time: mean	area: areacella			Near-Surface Air Temperature
day	tasmax	day	atmos	real	K	air_temperature	longitude latitude time height2m	time: maximum	area: areacella			Daily Maximum Near-Surface Air Temperature
day	tasmin	day	atmos	real	K	air_temperature	longitude latitude time height2m	time: minimum	area: areacella			Daily Minimum Near-Surface Air Temperature
day	tos	day	ocean	real	K	surface_temperature	longitude latitude time	time: mean	area: areacello			Sea Surface Temperature
day	tossq	day	ocean	real	K2	square_of_sea_surface_temperature	longitude latitude time	time:mean	area: areacello			Square of Sea Surface Temperature
day	tslsi	day	land	real	K	surface_temperature	longitude latitude time	time: mean	area: areacella			Surface Temperature Where Land or Sea Ice
day	ua	day	atmos	real	m s-1	eastward_wind	longitude latitude plev8 time	time: mean				Eastward Wind
day	uas	day	atmos	real	m s-1	eastward_wind	longitude latitude time height10m	time: mean				Eastward Near-Surface Wind
day	usi	day	seaIce ocean	real	m s-1	sea_ice_x_velocity	longitude latitude time	time: mean				X-Component of Sea Ice Velocity
day	va	day	atmos	real	m s-1	northward_wind	longitude latitude plev8 time	time: mean				Northward Wind
day	vas	day	atmos	real	m s-1	northward_wind	longitude latitude time height10m	time: mean				Northward Near-Surface Wind
day	vsi	day	seaIce ocean	real	m s-1	sea_ice_y_velocity	longitude latitude time	time: mean				Y-Component of Sea Ice Velocity
day	wap	day	atmos	real	Pa s-1	lagrangian_tendency_of_air_pressure	longitude latitude plev8 time	time: mean	area: areacella			omega (=dp/dt)
day	zg	day	atmos	real	m	geopotential_height	longitude latitude plev8 time	time: mean	area: areacella			Geopotential Height
fx	areacella	fx	atmos land	real	m2	cell_area	longitude latitude					Atmosphere Grid-Cell Area
fx	areacello	fx	ocean	real	m2	cell_area	longitude latitude					Ocean Grid-Cell Area
fx	basin	fx	ocean	integer	1	region	longitude latitude		area: areacello		0 1 2 3 4 5 6 7 8 9 10	Region Selection Index
fx	deptho	fx	ocean	real	m	sea_floor_depth_below_geoid	longitude latitude		area: areacello			Sea Floor Depth
fx	hfgeou	fx	ocean	real	W m-2	upward_geothermal_heat_flux_at_sea_floor	longitude latitude	area: mean where sea	area: areacello	up		Upward Geothermal Heat Flux at Sea Floor
fx	mrsofc	fx	land	real	kg m-2	soil_moisture_content_at_field_capacity	longitude latitude		area: areacella			Capacity of Soil to Store Water
fx	orog	fx	atmos	real	m	surface_altitude	longitude latitude		area: areacella			Surface Altitude
fx	rootd	fx	land	real	m	root_depth	longitude latitude		area: areacella			Maximum Root Depth
fx	sftgif	fx	land	real	%	land_ice_area_fraction	longitude latitude		area: areacella			Fraction of Grid Cell Covered with Glacier
fx	sftlf	fx	atmos	real	%	land_area_fraction	longitude latitude		area: areacella			Land Area Fraction
fx	sftof	fx	ocean	real	%	sea_area_fraction	longitude latitude		area: areacello			Sea Area Fraction
fx	thkcello	fx	ocean	real	m	cell_thickness	longitude latitude olevel	time: mean	area: areacello volume: volcello			Ocean Model Cell Thickness
fx	volcello	fx	ocean	real	m3	ocean_volume	longitude latitude olevel					Ocean Grid-Cell Volume`;
