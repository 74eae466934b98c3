// Written by scripts/vocabulary.ts.
export const source = "the obs4MIPs CMOR tables, ODS-2.6.1 and 2.1.0";

export const rows = `table	name	frequency	realm	type	units	standard_name	dimensions	cell_methods	cell_measures	positive	flag_values	long_name
A1hr	clt	3hr	atmos	real	%	cloud_area_fraction	longitude latitude time	area: time: mean	area: areacella			Total Cloud Cover Percentage
A1hr	hfls	3hr	atmos	real	W m-2	surface_upward_latent_heat_flux	longitude latitude time	area: time: mean	area: areacella	up		Surface Upward Latent Heat Flux
A1hr	hfss	3hr	atmos	real	W m-2	surface_upward_sensible_heat_flux	longitude latitude time	area: time: mean	area: areacella	up		Surface Upward Sensible Heat Flux
A1hr	huss	3hrPt	atmos	real	1	specific_humidity	longitude latitude time1 height2m	area: mean time: point	area: areacella			Near-Surface Specific Humidity
A1hr	mrro	3hr	land	real	kg m-2 s-1	runoff_flux	longitude latitude time	area: mean where land time: mean	area: areacella			Total Runoff
A1hr	mrsos	3hrPt	land	real	kg m-2	mass_content_of_water_in_soil_layer	longitude latitude time1 sdepth1	area: mean where land time: point	area: areacella			Moisture in Upper Portion of Soil Column
A1hr	pr	1hr	atmos	real	kg m-2 s-1	precipitation_flux	time	area: time: mean	area: areacella			Precipitation
A1hr	prc	3hr	atmos	real	kg m-2 s-1	convective_precipitation_flux	longitude latitude time	area: time: mean	area: areacella			Convective Precipitation
A1hr	prsn	3hr	atmos	real	kg m-2 s-1	snowfall_flux	longitude latitude time	area: time: mean	area: areacella			Snowfall Flux
A1hr	ps	3hrPt	atmos	real	Pa	surface_air_pressure	longitude latitude time1	area: mean time: point	area: areacella			Surface Air Pressure
A1hr	rlds	3hr	atmos	real	W m-2	surface_downwelling_longwave_flux_in_air	longitude latitude time	area: time: mean	area: areacella	down		Surface Downwelling Longwave Radiation
A1hr	rldscs	3hr	atmos	real	W m-2	surface_downwelling_longwave_flux_in_air_assuming_clear_sky	longitude latitude time	area: time: mean	area: areacella	down		Surface Downwelling Clear-Sky Longwave Radiation
A1hr	rlus	3hr	atmos	real	W m-2	surface_upwelling_longwave_flux_in_air	longitude latitude time	area: time: mean	area: areacella	up		Surface Upwelling Longwave Radiation
A1hr	rsds	3hr	atmos	real	W m-2	surface_downwelling_shortwave_flux_in_air	longitude latitude time	area: time: mean	area: areacella	down		Surface Downwelling Shortwave Radiation
A1hr	rsdscs	3hr	atmos	real	W m-2	surface_downwelling_shortwave_flux_in_air_assuming_clear_sky	longitude latitude time	area: time: mean	area: areacella	down		Surface Downwelling Clear-Sky Shortwave Radiation
A1hr	rsdsdiff	3hr	atmos	real	W m-2	surface_diffuse_downwelling_shortwave_flux_in_air	longitude latitude time	area: time: mean	area: areacella	down		Surface Diffuse Downwelling Shortwave Radiation
A1hr	rsus	3hr	atmos	real	W m-2	surface_upwelling_shortwave_flux_in_air	longitude latitude time	area: time: mean	area: areacella	up		Surface Upwelling Shortwave Radiation
A1hr	rsuscs	3hr	atmos	real	W m-2	surface_upwelling_shortwave_flux_in_air_assuming_clear_sky	longitude latitude time	area: time: mean	area: areacella	up		Surface Upwelling Clear-Sky Shortwave Radiation
A1hr	tas	3hrPt	atmos	real	K	air_temperature	longitude latitude time1 height2m	area: mean time: point	area: areacella			Near-Surface Air Temperature
A1hr	tos	3hrPt	ocean	real	degC	sea_surface_temperature	longitude latitude time1	area: mean where sea time: point	area: areacello			Sea Surface Temperature
A1hr	tslsi	3hrPt	land	real	K	surface_temperature	longitude latitude time1	area: mean (comment: over land and sea ice) time: point	area: areacella			Surface Temperature Where Land or Sea Ice
A1hr	uas	3hrPt	atmos	real	m s-1	eastward_wind	longitude latitude time1 height10m	area: mean time: point	area: areacella			Eastward Near-Surface Wind
A1hr	vas	3hrPt	atmos	real	m s-1	northward_wind	longitude latitude time1 height10m	area: mean time: point	area: areacella			Northward Near-Surface Wind
A1hrPt	clt	1hr	atmos	real	%	cloud_area_fraction	longitude latitude time	area: time: mean	area: areacella			Total Cloud Cover Percentage
A1hrPt	hfls	1hr	atmos	real	W m-2	surface_upward_latent_heat_flux	longitude1 latitude1 time	area: time: mean	area: areacella	up		Surface Upward Latent Heat Flux
A1hrPt	hfss	1hr	atmos	real	W m-2	surface_upward_sensible_heat_flux	longitude1 latitude1 time	area: time: mean	area: areacella	up		Surface Upward Sensible Heat Flux
A1hrPt	hur	1hr	atmos	real	%	relative_humidity	longitude1 latitude1 plev37-ERA5 time	time: mean	area: areacella			Relative Humidity
A1hrPt	hurs	1hr	atmos	real	1	relative_humidity	longitude1 latitude1 time height2m	area: mean time: point	area: areacella			Near-Surface Specific Humidity
A1hrPt	huss	1hr	atmos	real	1	specific_humidity	longitude latitude time height2m	area: mean time: point	area: areacella	up		Near-Surface Specific Humidity
A1hrPt	mrro	1hr	land	real	kg m-2 s-1	runoff_flux	longitude latitude time	area: mean where land time: mean	area: areacella			Total Runoff
A1hrPt	mrsos	1hr	land	real	kg m-2	mass_content_of_water_in_soil_layer	longitude latitude time sdepth1	area: mean where land time: point	area: areacella			Moisture in Upper Portion of Soil Column
A1hrPt	pr	1hr	atmos	real	kg m-2 s-1	precipitation_flux	longitude1 latitude1 time	area: time: mean	area: areacella			Precipitation
A1hrPt	prc	1hr	atmos	real	kg m-2 s-1	convective_precipitation_flux	longitude latitude time	area: time: mean	area: areacella			Convective Precipitation
A1hrPt	prsn	1hr	atmos	real	kg m-2 s-1	snowfall_flux	longitude latitude time	area: time: mean	area: areacella			Snowfall Flux
A1hrPt	ps	1hr	atmos	real	Pa	surface_air_pressure	longitude latitude time	area: mean time: point	area: areacella			Surface Air Pressure
A1hrPt	rlds	1hr	atmos	real	W m-2	surface_downwelling_longwave_flux_in_air	longitude latitude time	area: time: mean	area: areacella	down		Surface Downwelling Longwave Radiation
A1hrPt	rldscs	1hr	atmos	real	W m-2	surface_downwelling_longwave_flux_in_air_assuming_clear_sky	longitude latitude time	area: time: mean	area: areacella	down		Surface Downwelling Clear-Sky Longwave Radiation
A1hrPt	rlus	1hr	atmos	real	W m-2	surface_upwelling_longwave_flux_in_air	longitude latitude time	area: time: mean	area: areacella	up		Surface Upwelling Longwave Radiation
A1hrPt	rsds	1hr	atmos	real	W m-2	surface_downwelling_shortwave_flux_in_air	longitude latitude time	area: time: mean	area: areacella	down		Surface Downwelling Shortwave Radiation
A1hrPt	rsdscs	1hr	atmos	real	W m-2	surface_downwelling_shortwave_flux_in_air_assuming_clear_sky	longitude latitude time	area: time: mean	area: areacella	down		Surface Downwelling Clear-Sky Shortwave Radiation
A1hrPt	rsdsdiff	1hr	atmos	real	W m-2	surface_diffuse_downwelling_shortwave_flux_in_air	longitude latitude time	area: time: mean	area: areacella	down		Surface Diffuse Downwelling Shortwave Radiation
A1hrPt	rsus	1hr	atmos	real	W m-2	surface_upwelling_shortwave_flux_in_air	longitude latitude time	area: time: mean	area: areacella	up		Surface Upwelling Shortwave Radiation
A1hrPt	rsuscs	1hr	atmos	real	W m-2	surface_upwelling_shortwave_flux_in_air_assuming_clear_sky	longitude latitude time	area: time: mean	area: areacella	up		Surface Upwelling Clear-Sky Shortwave Radiation
A1hrPt	ta	1hr	atmos	real	K	air_temperature	longitude1 latitude1 plev37-ERA5 time	time: mean	area: areacella			Air Temperature
A1hrPt	tas	1hr	atmos	real	K	air_temperature	longitude1 latitude1 time height2m	area: mean time: point	area: areacella			Near-Surface Air Temperature
A1hrPt	tos	1hr	ocean	real	degC	sea_surface_temperature	longitude latitude time	area: mean where sea time: point	area: areacello			Sea Surface Temperature
A1hrPt	tslsi	1hr	land	real	K	surface_temperature	longitude latitude time	area: mean (comment: over land and sea ice) time: point	area: areacella			Surface Temperature Where Land or Sea Ice
A1hrPt	ua	1hr	atmos	real	m s-1	eastward_wind	longitude1 latitude1 plev37-ERA5 time	time: mean	area: areacella			Eastward Wind
A1hrPt	uas	1hr	atmos	real	m s-1	eastward_wind	longitude1 latitude1 time height10m	area: mean time: point	area: areacella			Eastward Near-Surface Wind
A1hrPt	va	1hr	atmos	real	m s-1	northward_wind	longitude1 latitude1 plev37-ERA5 time	time: mean	area: areacella			Northward Wind
A1hrPt	vas	1hr	atmos	real	m s-1	northward_wind	longitude1 latitude1 time height10m	area: mean time: point	area: areacella			Northward Near-Surface Wind
A3hr	clt	3hr	atmos	real	%	cloud_area_fraction	longitude latitude time	area: time: mean	area: areacella			Total Cloud Cover Percentage
A3hr	hfls	3hr	atmos	real	W m-2	surface_upward_latent_heat_flux	longitude latitude time	area: time: mean	area: areacella	up		Surface Upward Latent Heat Flux
A3hr	hfss	3hr	atmos	real	W m-2	surface_upward_sensible_heat_flux	longitude latitude time	area: time: mean	area: areacella	up		Surface Upward Sensible Heat Flux
A3hr	huss	3hrPt	atmos	real	1	specific_humidity	longitude latitude time1 height2m	area: mean time: point	area: areacella			Near-Surface Specific Humidity
A3hr	mrro	3hr	land	real	kg m-2 s-1	runoff_flux	longitude latitude time	area: mean where land time: mean	area: areacella			Total Runoff
A3hr	mrsos	3hrPt	land	real	kg m-2	mass_content_of_water_in_soil_layer	longitude latitude time1 sdepth1	area: mean where land time: point	area: areacella			Moisture in Upper Portion of Soil Column
A3hr	pr	3hr	atmos	real	kg m-2 s-1	precipitation_flux	longitude latitude time	area: time: mean	area: areacella			Precipitation
A3hr	prc	3hr	atmos	real	kg m-2 s-1	convective_precipitation_flux	longitude latitude time	area: time: mean	area: areacella			Convective Precipitation
A3hr	prsn	3hr	atmos	real	kg m-2 s-1	snowfall_flux	longitude latitude time	area: time: mean	area: areacella			Snowfall Flux
A3hr	ps	3hrPt	atmos	real	Pa	surface_air_pressure	longitude latitude time1	area: mean time: point	area: areacella			Surface Air Pressure
A3hr	rlds	3hr	atmos	real	W m-2	surface_downwelling_longwave_flux_in_air	longitude latitude time	area: time: mean	area: areacella	down		Surface Downwelling Longwave Radiation
A3hr	rldscs	3hr	atmos	real	W m-2	surface_downwelling_longwave_flux_in_air_assuming_clear_sky	longitude latitude time	area: time: mean	area: areacella	down		Surface Downwelling Clear-Sky Longwave Radiation
A3hr	rlus	3hr	atmos	real	W m-2	surface_upwelling_longwave_flux_in_air	longitude latitude time	area: time: mean	area: areacella	up		Surface Upwelling Longwave Radiation
A3hr	rsds	3hr	atmos	real	W m-2	surface_downwelling_shortwave_flux_in_air	longitude latitude time	area: time: mean	area: areacella	down		Surface Downwelling Shortwave Radiation
A3hr	rsdscs	3hr	atmos	real	W m-2	surface_downwelling_shortwave_flux_in_air_assuming_clear_sky	longitude latitude time	area: time: mean	area: areacella	down		Surface Downwelling Clear-Sky Shortwave Radiation
A3hr	rsdsdiff	3hr	atmos	real	W m-2	surface_diffuse_downwelling_shortwave_flux_in_air	longitude latitude time	area: time: mean	area: areacella	down		Surface Diffuse Downwelling Shortwave Radiation
A3hr	rsus	3hr	atmos	real	W m-2	surface_upwelling_shortwave_flux_in_air	longitude latitude time	area: time: mean	area: areacella	up		Surface Upwelling Shortwave Radiation
A3hr	rsuscs	3hr	atmos	real	W m-2	surface_upwelling_shortwave_flux_in_air_assuming_clear_sky	longitude latitude time	area: time: mean	area: areacella	up		Surface Upwelling Clear-Sky Shortwave Radiation
A3hr	tas	3hrPt	atmos	real	K	air_temperature	longitude latitude time1 height2m	area: mean time: point	area: areacella			Near-Surface Air Temperature
A3hr	tos	3hrPt	ocean	real	degC	sea_surface_temperature	longitude latitude time1	area: mean where sea time: point	area: areacello			Sea Surface Temperature
A3hr	tslsi	3hrPt	land	real	K	surface_temperature	longitude latitude time1	area: mean (comment: over land and sea ice) time: point	area: areacella			Surface Temperature Where Land or Sea Ice
A3hr	uas	3hrPt	atmos	real	m s-1	eastward_wind	longitude latitude time1 height10m	area: mean time: point	area: areacella			Eastward Near-Surface Wind
A3hr	vas	3hrPt	atmos	real	m s-1	northward_wind	longitude latitude time1 height10m	area: mean time: point	area: areacella			Northward Near-Surface Wind
A6hr	bldep	6hr	aerosol	real	m	atmosphere_boundary_layer_thickness	longitude latitude time	area: time: mean	area: areacella			Boundary Layer Depth
A6hr	hurs	6hr	atmos	real	%	relative_humidity	longitude latitude time height2m	area: time: mean	area: areacella			Near-Surface Relative Humidity
A6hr	hus	6hr	atmos	real	1	specific_humidity	longitude latitude plev4 time	area: time: mean	area: areacella			Specific Humidity
A6hr	pr	6hr	atmos	real	kg m-2 s-1	precipitation_flux	longitude latitude time	area: time: mean	area: areacella			Precipitation
A6hr	prhmax	6hr	atmos	real	kg m-2 s-1	precipitation_flux	longitude latitude time	area: mean time: mean within hours time: maximum over hours	area: areacella			Maximum Hourly Precipitation Rate
A6hr	psl	6hr	atmos	real	Pa	air_pressure_at_mean_sea_level	longitude latitude time	area: time: mean	area: areacella			Sea Level Pressure
A6hr	rv850	6hr	atmos	real	s-1	atmosphere_relative_vorticity	longitude latitude time p850	area: time: mean	area: areacella			Relative Vorticity at 850hPa
A6hr	sfcWind	6hr	atmos	real	m s-1	wind_speed	longitude latitude time height10m	area: time: mean	area: areacella			Near-Surface Wind Speed
A6hr	tas	6hr	atmos	real	K	air_temperature	longitude latitude time height2m	area: time: mean	area: areacella			Near-Surface Air Temperature
A6hr	ua100m	6hr	atmos	real	m s-1	eastward_wind	longitude latitude time height100m	area: time: mean	area: areacella			Eastward Wind at 100m
A6hr	uas	6hr	atmos	real	m s-1	eastward_wind	longitude latitude time height10m	area: time: mean	area: areacella			Eastward Near-Surface Wind
A6hr	va100m	6hr	atmos	real	m s-1	northward_wind	longitude latitude time height100m	area: time: mean	area: areacella			Northward Wind at 100m
A6hr	vas	6hr	atmos	real	m s-1	northward_wind	longitude latitude time height10m	area: time: mean	area: areacella			Northward Near-Surface Wind
A6hr	wap	6hr	atmos	real	Pa s-1	lagrangian_tendency_of_air_pressure	longitude latitude plev4 time	area: time: mean	area: areacella			Omega (=dp/dt)
A6hr	wsgmax100m	6hr	atmos	real	m s-1	wind_speed_of_gust	longitude latitude time height100m	area: mean time: maximum	area: areacella			Maximum Wind Speed of Gust at 100m
A6hr	wsgmax10m	6hr	atmos	real	m s-1	wind_speed_of_gust	longitude latitude time height10m	area: mean time: maximum	area: areacella			Maximum Wind Speed of Gust at 10m
A6hr	zg1000	6hr	atmos	real	m	geopotential_height	longitude latitude time p1000	area: time: mean	area: areacella			Geopotential Height at 1000hPa
Aday	clt	day	atmos	real	%	cloud_area_fraction	longitude latitude time	area: time: mean	area: areacella			Total Cloud Cover Percentage
Aday	hfls	day	atmos	real	W m-2	surface_upward_latent_heat_flux	longitude latitude time	area: time: mean	area: areacella	up		Surface Upward Latent Heat Flux
Aday	hfss	day	atmos	real	W m-2	surface_upward_sensible_heat_flux	longitude latitude time	area: time: mean	area: areacella	up		Surface Upward Sensible Heat Flux
Aday	hur	day	atmos	real	%	relative_humidity	longitude latitude plev8 time	time: mean	area: areacella			Relative Humidity
Aday	hurs	day	atmos	real	%	relative_humidity	longitude latitude time height2m	area: time: mean	area: areacella			Near-Surface Relative Humidity
Aday	hursmax	day	atmos	real	%	relative_humidity	longitude latitude time height2m	area: mean time: maximum	area: areacella			Daily Maximum Near-Surface Relative Humidity
Aday	hursmin	day	atmos	real	%	relative_humidity	longitude latitude time height2m	area: mean time: minimum	area: areacella			Daily Minimum Near-Surface Relative Humidity
Aday	hus	day	atmos	real	1	specific_humidity	longitude latitude plev8 time	time: mean	area: areacella			Specific Humidity
Aday	huss	day	atmos	real	1	specific_humidity	longitude latitude time height2m	area: time: mean	area: areacella			Near-Surface Specific Humidity
Aday	mrro	day	land	real	kg m-2 s-1	runoff_flux	longitude latitude time	area: mean where land time: mean	area: areacella			Total Runoff
Aday	mrso	day	land	real	kg m-2	mass_content_of_water_in_soil	longitude latitude time	area: mean where land time: mean	area: areacella			Total Soil Moisture Content
Aday	mrsos	day	land	real	kg m-2	mass_content_of_water_in_soil_layer	longitude latitude time sdepth1	area: mean where land time: mean	area: areacella			Moisture in Upper Portion of Soil Column
Aday	pr	day	atmos	real	kg m-2 s-1	precipitation_flux	longitude latitude time	area: time: mean	area: areacella			Precipitation
Aday	prc	day	atmos	real	kg m-2 s-1	convective_precipitation_flux	longitude latitude time	area: time: mean	area: areacella			Convective Precipitation
Aday	prsn	day	atmos	real	kg m-2 s-1	snowfall_flux	longitude latitude time	area: time: mean	area: areacella			Snowfall Flux
Aday	psl	day	atmos	real	Pa	air_pressure_at_mean_sea_level	longitude latitude time	area: time: mean	area: areacella			Sea Level Pressure
Aday	rlds	day	atmos	real	W m-2	surface_downwelling_longwave_flux_in_air	longitude latitude time	area: time: mean	area: areacella	down		Surface Downwelling Longwave Radiation
Aday	rls	day	atmos	real	W m-2	surface_net_downward_longwave_flux	longitude latitude time	area: time: mean	area: areacella	down		Net Longwave Surface Radiation
Aday	rlus	day	atmos	real	W m-2	surface_upwelling_longwave_flux_in_air	longitude latitude time	area: time: mean	area: areacella	up		Surface Upwelling Longwave Radiation
Aday	rlut	day	atmos	real	W m-2	toa_outgoing_longwave_flux	longitude latitude time	area: time: mean	area: areacella	up		TOA Outgoing Longwave Radiation
Aday	rsds	day	atmos	real	W m-2	surface_downwelling_shortwave_flux_in_air	longitude latitude time	area: time: mean	area: areacella	down		Surface Downwelling Shortwave Radiation
Aday	rss	day	atmos	real	W m-2	surface_net_downward_shortwave_flux	longitude latitude time	area: time: mean	area: areacella	down		Net Shortwave Surface Radiation
Aday	rsus	day	atmos	real	W m-2	surface_upwelling_shortwave_flux_in_air	longitude latitude time	area: time: mean	area: areacella	up		Surface Upwelling Shortwave Radiation
Aday	sfcWind	day	atmos	real	m s-1	wind_speed	longitude latitude time height10m	area: time: mean	area: areacella			Daily-Mean Near-Surface Wind Speed
Aday	sfcWindmax	day	atmos	real	m s-1	wind_speed	longitude latitude time height10m	area: mean time: maximum	area: areacella			Daily Maximum Near-Surface Wind Speed
Aday	snc	day	land	real	%	surface_snow_area_fraction	longitude latitude time	area: time: mean	area: areacella			Snow Area Percentage
Aday	sncfg	day	land	real	%	surface_snow_area_fraction	longitude latitude time	area: time: min	area: areacella			Snow Cover Fraction on Ground
Aday	sncfv	day	land	real	%	snow_area_fraction_viewable_from_above	longitude latitude time	area: time: min	area: areacella			Snow Cover Fraction Viewable
Aday	snw	day	landIce land	real	kg m-2	surface_snow_amount	longitude latitude time	area: mean where land time: mean	area: areacella			Surface Snow Amount
Aday	ta	day	atmos	real	K	air_temperature	longitude latitude plev8 time	time: mean	area: areacella			Air Temperature
Aday	tas	day	atmos	real	K	air_temperature	longitude latitude time height2m	area: time: mean	area: areacella			Near-Surface Air Temperature
Aday	tasmax	day	atmos	real	K	air_temperature	longitude latitude time height2m	area: mean time: maximum	area: areacella			Daily Maximum Near-Surface Air Temperature
Aday	tasmin	day	atmos	real	K	air_temperature	longitude latitude time height2m	area: mean time: minimum	area: areacella			Daily Minimum Near-Surface Air Temperature
Aday	ts	day		real	K	surface_temperature	longitude latitude time	time: mean				Sea Surface Temperature
Aday	tslsi	day	land	real	K	surface_temperature	longitude latitude time	area: time: mean (comment: over land and sea ice)	area: areacella			Surface Temperature Where Land or Sea Ice
Aday	ua	day	atmos	real	m s-1	eastward_wind	longitude latitude plev8 time	time: mean	area: areacella			Eastward Wind
Aday	uas	day	atmos	real	m s-1	eastward_wind	longitude latitude time height10m	area: time: mean	area: areacella			Eastward Near-Surface Wind
Aday	va	day	atmos	real	m s-1	northward_wind	longitude latitude plev8 time	time: mean	area: areacella			Northward Wind
Aday	vas	day	atmos	real	m s-1	northward_wind	longitude latitude time height10m	area: time: mean	area: areacella			Northward Near-Surface Wind
Aday	wap	day	atmos	real	Pa s-1	lagrangian_tendency_of_air_pressure	longitude latitude plev8 time	time: mean	area: areacella			Omega (=dp/dt)
Aday	zg	day	atmos	real	m	geopotential_height	longitude latitude plev8 time	time: mean	area: areacella			Geopotential Height
Amon	ccb	mon	atmos	real	Pa	air_pressure_at_convective_cloud_base	longitude latitude time	area: time: mean	area: areacella			Air Pressure at Convective Cloud Base
Amon	cct	mon	atmos	real	Pa	air_pressure_at_convective_cloud_top	longitude latitude time	area: time: mean	area: areacella			Air Pressure at Convective Cloud Top
Amon	cfc113global	mon	atmos atmosChem	real	1e-12	mole_fraction_of_cfc113_in_air	time	area: time: mean				Global Mean Mole Fraction of CFC113
Amon	cfc11global	mon	atmos atmosChem	real	1e-12	mole_fraction_of_cfc11_in_air	time	area: time: mean				Global Mean Mole Fraction of CFC11
Amon	cfc12global	mon	atmos atmosChem	real	1e-12	mole_fraction_of_cfc12_in_air	time	area: time: mean				Global Mean Mole Fraction of CFC12
Amon	ch4	mon	atmos atmosChem	real	mol mol-1	mole_fraction_of_methane_in_air	longitude latitude plev19 time	time: mean	area: areacella			Mole Fraction of CH4
Amon	ch4	monC	atmos atmosChem	real	mol mol-1	mole_fraction_of_methane_in_air	longitude latitude plev19 time2	area: mean time: mean within years time: mean over years	area: areacella			Mole Fraction of CH4
Amon	ch4global	mon	atmos atmosChem	real	1e-09	mole_fraction_of_methane_in_air	time	area: time: mean				Global Mean Mole Fraction of CH4
Amon	ch4global	monC	atmos atmosChem	real	1e-09	mole_fraction_of_methane_in_air	time2	area: mean time: mean within years time: mean over years				Global Mean Mole Fraction of CH4
Amon	ci	mon	atmos	real	1	convection_time_fraction	longitude latitude time	area: time: mean	area: areacella			Fraction of Time Convection Occurs in Cell
Amon	cl	mon	atmos	real	%	cloud_area_fraction_in_atmosphere_layer	longitude latitude alevel time	area: time: mean	area: areacella			Percentage Cloud Cover
Amon	clCCI	mon		real	%	cloud_area_fraction_in_atmosphere_layer	longitude latitude plev7c tau time	area: time: mean				CCI Cloud Area Fraction
Amon	clCLARA	mon		real	%	cloud_area_fraction_in_atmosphere_layer	longitude latitude plev7c tau time	area: mean time: mean				CLARA Cloud Area Fraction
Amon	cli	mon	atmos	real	kg kg-1	mass_fraction_of_cloud_ice_in_air	longitude latitude alevel time	area: time: mean	area: areacella			Mass Fraction of Cloud Ice
Amon	clivi	mon	atmos	real	kg m-2	atmosphere_mass_content_of_cloud_ice	longitude latitude time	area: time: mean	area: areacella			Ice Water Path
Amon	clt	mon	atmos	real	%	cloud_area_fraction	longitude latitude time	area: time: mean	area: areacella			Total Cloud Cover Percentage
Amon	cltCCI	mon		real	%	cloud_area_fraction	longitude latitude time	area: time: mean				CCI Total Cloud Fraction
Amon	cltCLARA	mon		real	%	cloud_area_fraction	longitude latitude time	area: mean time: mean				CLARA Total Cloud Fraction
Amon	cltStderr	mon	atmos	real	%	cloud_area_fraction	longitude latitude time	area: time: mean	area: areacella			Total Cloud Fraction Error
Amon	clw	mon	atmos	real	kg kg-1	mass_fraction_of_cloud_liquid_water_in_air	longitude latitude alevel time	area: time: mean	area: areacella			Mass Fraction of Cloud Liquid Water
Amon	clwCCI	mon		real	%	liquid_water_cloud_area_fraction_in_atmosphere_layer	longitude latitude plev7c tau time	area: time: mean				CCI Liquid Cloud Area Fraction
Amon	clwCLARA	mon		real	%	liquid_water_cloud_area_fraction_in_atmosphere_layer	longitude latitude plev7c tau time	area: mean time: mean				CLARA Liquid Cloud Area Fraction
Amon	clwtCCI	mon		real	%	liquid_water_cloud_area_fraction	longitude latitude time	area: time: mean				CCI Total Liquid Cloud Area Fraction
Amon	clwtCLARA	mon		real	%	liquid_water_cloud_area_fraction	longitude latitude time	area: mean time: mean				CLARA Total Liquid Cloud Area Fraction
Amon	clwvi	mon	atmos	real	kg m-2	atmosphere_mass_content_of_cloud_condensed_water	longitude latitude time	area: time: mean	area: areacella			Condensed Water Path
Amon	co2	mon	atmos	real	mol mol-1	mole_fraction_of_carbon_dioxide_in_air	longitude latitude plev19 time	time: mean	area: areacella			Mole Fraction of CO2
Amon	co2	monC	atmos	real	mol mol-1	mole_fraction_of_carbon_dioxide_in_air	longitude latitude plev19 time2	area: mean time: mean within years time: mean over years	area: areacella			Mole Fraction of CO2
Amon	co2mass	mon	atmos	real	kg	atmosphere_mass_of_carbon_dioxide	time	area: time: mean				Total Atmospheric Mass of CO2
Amon	co2mass	monC	atmos	real	kg	atmosphere_mass_of_carbon_dioxide	time2	area: mean time: mean within years time: mean over years				Total Atmospheric Mass of CO2
Amon	evspsbl	mon	atmos	real	kg m-2 s-1	water_evapotranspiration_flux	longitude latitude time	area: time: mean	area: areacella			Evaporation Including Sublimation and Transpiration
Amon	fco2antt	mon	atmos	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_carbon_dioxide_expressed_as_carbon_due_to_anthropogenic_emission	longitude latitude time	area: time: mean	area: areacella			Carbon Mass Flux into Atmosphere Due to All Anthropogenic Emissions of CO2 [kgC m-2 s-1]
Amon	fco2fos	mon	atmos	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_carbon_dioxide_expressed_as_carbon_due_to_emission_from_fossil_fuel_combustion	longitude latitude time	area: time: mean	area: areacella			Carbon Mass Flux into Atmosphere Due to Fossil Fuel Emissions of CO2 [kgC m-2 s-1]
Amon	fco2nat	mon	atmos	real	kg m-2 s-1	surface_upward_mass_flux_of_carbon_dioxide_expressed_as_carbon_due_to_emission_from_natural_sources	longitude latitude time	area: time: mean	area: areacella			Surface Carbon Mass Flux into the Atmosphere Due to Natural Sources [kgC m-2 s-1]
Amon	hcfc22global	mon	atmos atmosChem	real	1e-12	mole_fraction_of_hcfc22_in_air	time	area: time: mean				Global Mean Mole Fraction of HCFC22
Amon	hfls	mon	atmos	real	W m-2	surface_upward_latent_heat_flux	longitude latitude time	area: time: mean	area: areacella	up		Surface Upward Latent Heat Flux
Amon	hfns	mon		real	W m-2	surface_upward_heat_flux_in_air	longitude latitude time	time: mean		up		Net Surface Energy
Amon	hfss	mon	atmos	real	W m-2	surface_upward_sensible_heat_flux	longitude latitude time	area: time: mean	area: areacella	up		Surface Upward Sensible Heat Flux
Amon	hur	mon	atmos	real	%	relative_humidity	longitude latitude plev19 time	time: mean	area: areacella			Relative Humidity
Amon	hurs	mon	atmos	real	%	relative_humidity	longitude latitude time height2m	area: time: mean	area: areacella			Near-Surface Relative Humidity
Amon	hursanom	mon	atmos	real	1	relative_humidity_anomaly	longitude latitude time height2m	area: time: mean	area: areacella			Near-Surface Relative Humidity Anomaly
Amon	hursnobs	mon	atmos	real	1	number_of_observations	longitude latitude time height2m	time: mean over station month, area: mean over gridbox	area: areacella			Number of stations or ship observations reporting relative humidity per month
Amon	hursustd	mon	atmos	real	%		longitude latitude time height2m	time: mean over station month, area: mean over gridbox	area: areacella			Total (1 sigma) uncertainty including observation, sampling and coverage uncertainty.
Amon	hus	mon	atmos	real	1	specific_humidity	longitude latitude plev19 time	time: mean	area: areacella			Specific Humidity
Amon	hus	mon	atmos	real	1	specific_humidity	longitude latitude plev37-ERA5 time	time: mean	area: areacella			Specific Humidity
Amon	hus	mon	atmos	real	1	specific_humidity	longitude latitude plev42-MERRA2 time	time: mean	area: areacella			Specific Humidity
Amon	hus	mon	atmos	real	1	specific_humidity	longitude latitude plev45-JRA3Q time	time: mean	area: areacella			Specific Humidity
Amon	huss	mon	atmos	real	1	specific_humidity	longitude latitude time height2m	area: time: mean	area: areacella			Near-Surface Specific Humidity
Amon	hussanom	mon	atmos	real	1	specific_humidity_anomaly	longitude latitude time height2m	area: time: mean	area: areacella			Near-Surface Specific Humidity Anomaly from 1961-1990 climatology
Amon	hussnobs	mon	atmos	real	1	number_of_observations	longitude latitude time height2m	time: mean over station month, area: mean over gridbox	area: areacella			Number of stations or ship observations reporting specific humidity per month
Amon	hussustd	mon	atmos	real	1		longitude latitude time height2m	time: mean over station month, area: mean over gridbox	area: areacella			Total (1 sigma) uncertainty in specific humidity including observation, sampling and coverage uncertainty.
Amon	lwp	mon	atmos	real	kg m-2	liquid_water_path	longitude latitude alevel time	area: time: mean	area: areacella			Liquid Water Path
Amon	mc	mon	atmos	real	kg m-2 s-1	atmosphere_net_upward_convective_mass_flux	longitude latitude alevhalf time	area: time: mean	area: areacella	up		Convective Mass Flux
Amon	n2o	mon	atmos atmosChem	real	mol mol-1	mole_fraction_of_nitrous_oxide_in_air	longitude latitude plev19 time	time: mean	area: areacella			Mole Fraction of N2O
Amon	n2o	monC	atmos atmosChem	real	mol mol-1	mole_fraction_of_nitrous_oxide_in_air	longitude latitude plev19 time2	area: mean time: mean within years time: mean over years	area: areacella			Mole Fraction of N2O
Amon	n2oglobal	mon	atmos atmosChem	real	1e-09	mole_fraction_of_nitrous_oxide_in_air	time	area: time: mean				Global Mean Mole Fraction of N2O
Amon	n2oglobal	monC	atmos atmosChem	real	1e-09	mole_fraction_of_nitrous_oxide_in_air	time2	area: mean time: mean within years time: mean over years				Global Mean Mole Fraction of N2O
Amon	o3	mon	atmos atmosChem	real	mol mol-1	mole_fraction_of_ozone_in_air	longitude latitude plev19 time	time: mean	area: areacella			Mole Fraction of O3
Amon	o3	mon	atmosChem	real	mol mol-1	mole_fraction_of_ozone_in_air	latitude height time	time: mean	area: areacella			Mole Fraction of O3
Amon	o3	monC	atmos atmosChem	real	mol mol-1	mole_fraction_of_ozone_in_air	longitude latitude plev19 time2	area: mean time: mean within years time: mean over years	area: areacella			Mole Fraction of O3
Amon	pctCCI	mon		real	Pa	air_pressure_at_cloud_top	longitude latitude time	area: time: mean				CCI Mean Cloud Top Pressure
Amon	pctCLARA	mon		real	Pa	air_pressure_at_cloud_top	longitude latitude time	area: mean time: mean				CLARA Mean Cloud Top Pressure
Amon	pme	mon		real	kg m-2 s-1	surface_downward_water_flux	longitude latitude time	area: time: mean				Surface Downward Freshwater Flux
Amon	pr	mon	atmos	real	kg m-2 s-1	precipitation_flux	longitude latitude time	area: time: mean	area: areacella			Precipitation
Amon	prc	mon	atmos	real	kg m-2 s-1	convective_precipitation_flux	longitude latitude time	area: time: mean	area: areacella			Convective Precipitation
Amon	prsn	mon	atmos	real	kg m-2 s-1	snowfall_flux	longitude latitude time	area: time: mean	area: areacella			Snowfall Flux
Amon	prw	mon	atmos	real	kg m-2	atmosphere_mass_content_of_water_vapor	longitude latitude time	area: time: mean	area: areacella			Water Vapor Path
Amon	ps	mon	atmos	real	Pa	surface_air_pressure	longitude latitude time	area: time: mean	area: areacella			Surface Air Pressure
Amon	psl	mon	atmos	real	Pa	air_pressure_at_mean_sea_level	longitude latitude time	area: time: mean	area: areacella			Sea Level Pressure
Amon	rlds	mon	atmos	real	W m-2	surface_downwelling_longwave_flux_in_air	longitude latitude time	area: time: mean	area: areacella	down		Surface Downwelling Longwave Radiation
Amon	rldscs	mon	atmos	real	W m-2	surface_downwelling_longwave_flux_in_air_assuming_clear_sky	longitude latitude time	area: time: mean	area: areacella	down		Surface Downwelling Clear-Sky Longwave Radiation
Amon	rls	mon		real	W m-2	surface_net_upward_longwave_flux	longitude latitude time	time: mean		up		Net Surface Lognwave Flux
Amon	rltcre	mon		real	W m-2	TOA_LW_cloud_forcing	longitude latitude time	time: mean		up		Top of Atmosphere Longwave CRE
Amon	rlus	mon	atmos	real	W m-2	surface_upwelling_longwave_flux_in_air	longitude latitude time	area: time: mean	area: areacella	up		Surface Upwelling Longwave Radiation
Amon	rlut	mon	atmos	real	W m-2	toa_outgoing_longwave_flux	longitude latitude time	area: time: mean	area: areacella	up		TOA Outgoing Longwave Radiation
Amon	rlutcs	mon	atmos	real	W m-2	toa_outgoing_longwave_flux_assuming_clear_sky	longitude latitude time	area: time: mean	area: areacella	up		TOA Outgoing Clear-Sky Longwave Radiation
Amon	rsds	mon	atmos	real	W m-2	surface_downwelling_shortwave_flux_in_air	longitude latitude time	area: time: mean	area: areacella	down		Surface Downwelling Shortwave Radiation
Amon	rsdscs	mon	atmos	real	W m-2	surface_downwelling_shortwave_flux_in_air_assuming_clear_sky	longitude latitude time	area: time: mean	area: areacella	down		Surface Downwelling Clear-Sky Shortwave Radiation
Amon	rsdt	mon	atmos	real	W m-2	toa_incoming_shortwave_flux	longitude latitude time	area: time: mean	area: areacella	down		TOA Incident Shortwave Radiation
Amon	rss	mon		real	W m-2	surface_net_upward_shortwave_flux	longitude latitude time	time: mean		up		Net Surface Shortwave Flux
Amon	rstcre	mon		real	W m-2	TOA_SW_cloud_forcing	longitude latitude time	time: mean		up		Top of Atmosphere Shortwave CRE
Amon	rsus	mon	atmos	real	W m-2	surface_upwelling_shortwave_flux_in_air	longitude latitude time	area: time: mean	area: areacella	up		Surface Upwelling Shortwave Radiation
Amon	rsuscs	mon	atmos	real	W m-2	surface_upwelling_shortwave_flux_in_air_assuming_clear_sky	longitude latitude time	area: time: mean	area: areacella	up		Surface Upwelling Clear-Sky Shortwave Radiation
Amon	rsut	mon	atmos	real	W m-2	toa_outgoing_shortwave_flux	longitude latitude time	area: time: mean	area: areacella	up		TOA Outgoing Shortwave Radiation
Amon	rsutcs	mon	atmos	real	W m-2	toa_outgoing_shortwave_flux_assuming_clear_sky	longitude latitude time	area: time: mean	area: areacella	up		TOA Outgoing Clear-Sky Shortwave Radiation
Amon	rt	mon		real	W m-2	Net_TOA_Radiation	longitude latitude time	time: mean				Top of Atmosphere Net Radation
Amon	rtmt	mon	atmos	real	W m-2	net_downward_radiative_flux_at_top_of_atmosphere_model	longitude latitude time	area: time: mean	area: areacella	down		Net Downward Radiative Flux at Top of Model
Amon	sbl	mon	landIce	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_water_vapor_due_to_sublimation_of_surface_snow_and_ice	longitude latitude time	area: time: mean	area: areacella			Surface Snow and Ice Sublimation Flux
Amon	sci	mon	atmos	real	1	shallow_convection_time_fraction	longitude latitude time	area: time: mean	area: areacella			Fraction of Time Shallow Convection Occurs
Amon	sfcWind	mon	atmos	real	m s-1	wind_speed	longitude latitude time height10m	area: time: mean	area: areacella			Near-Surface Wind Speed
Amon	ta	mon	atmos	real	K	air_temperature	longitude latitude plev19 time	time: mean	area: areacella			Air Temperature
Amon	ta	mon	atmos	real	K	air_temperature	longitude latitude plev37-ERA5 time	time: mean	area: areacella			Air Temperature
Amon	ta	mon	atmos	real	K	air_temperature	longitude latitude plev42-MERRA2 time	time: mean	area: areacella			Air Temperature
Amon	ta	mon	atmos	real	K	air_temperature	longitude latitude plev45-JRA3Q time	time: mean	area: areacella			Air Temperature
Amon	tas	mon	atmos	real	K	air_temperature	longitude latitude time height2m	area: time: mean	area: areacella			Near-Surface Air Temperature
Amon	tasmax	mon	atmos	real	K	air_temperature	longitude latitude time height2m	area: mean time: maximum within days time: mean over days	area: areacella			Daily Maximum Near-Surface Air Temperature
Amon	tasmin	mon	atmos	real	K	air_temperature	longitude latitude time height2m	area: mean time: minimum within days time: mean over days	area: areacella			Daily Minimum Near-Surface Air Temperature
Amon	tastosanom	mon	atmos	real	1	surface_temperature_anomaly	longitude latitude time	area: time: mean	area: areacella			Land and Ocean Temperature Anomaly
Amon	tauu	mon	atmos	real	Pa	surface_downward_eastward_stress	longitude latitude time	area: time: mean	area: areacella	down		Surface Downward Eastward Wind Stress
Amon	tauv	mon	atmos	real	Pa	surface_downward_northward_stress	longitude latitude time	area: time: mean	area: areacella	down		Surface Downward Northward Wind Stress
Amon	tlt	mon		real	K	MSU_Temperature_Lower_Troposphere	longitude latitude time	time: mean				MSU Temperature Lower Troposphere
Amon	tmt	mon		real	K	MSU_Temperature_Lower_Stratosphere	longitude latitude time	time: mean				MSU Temperature Lower Stratosphere
Amon	tmt	mon		real	K	MSU_Temperature_Mid_Troposphere	longitude latitude time	time: mean				MSU Temperature Mid Troposphere
Amon	toz	mon		real	m	equivalent_thickness_at_stp_of_atmosphere_ozone_content	longitude latitude time	area: time: mean	area: areacella			Total Column Ozone
Amon	ts	mon	atmos	real	K	surface_temperature	longitude latitude time	area: time: mean	area: areacella			Surface Temperature
Amon	ttbr	mon		real	K	toa_brightness_temperature	longitude latitude time	time: mean				Top of Atmosphere Brightness Temperature
Amon	ua	mon	atmos	real	m s-1	eastward_wind	longitude latitude plev19 time	time: mean	area: areacella			Eastward Wind
Amon	ua	mon	atmos	real	m s-1	eastward_wind	longitude latitude plev37-ERA5 time	time: mean	area: areacella			Eastward Wind
Amon	ua	mon	atmos	real	m s-1	eastward_wind	longitude latitude plev42-MERRA2 time	time: mean	area: areacella			Eastward Wind
Amon	ua	mon	atmos	real	m s-1	eastward_wind	longitude latitude plev45-JRA3Q time	time: mean	area: areacella			Eastward Wind
Amon	uas	mon	atmos	real	m s-1	eastward_wind	longitude latitude time height10m	area: time: mean	area: areacella			Eastward Near-Surface Wind
Amon	va	mon	atmos	real	m s-1	northward_wind	longitude latitude plev19 time	time: mean	area: areacella			Northward Wind
Amon	va	mon	atmos	real	m s-1	northward_wind	longitude latitude plev37-ERA5 time	time: mean	area: areacella			Northward Wind
Amon	va	mon	atmos	real	m s-1	northward_wind	longitude latitude plev42-MERRA2 time	time: mean	area: areacella			Northward Wind
Amon	va	mon	atmos	real	m s-1	northward_wind	longitude latitude plev45-JRA3Q time	time: mean	area: areacella			Northward Wind
Amon	vas	mon	atmos	real	m s-1	northward_wind	longitude latitude time height10m	area: time: mean	area: areacella			Northward Near-Surface Wind
Amon	wap	mon	atmos	real	Pa s-1	lagrangian_tendency_of_air_pressure	longitude latitude plev19 time	time: mean	area: areacella			Omega (=dp/dt)
Amon	xch4	mon	atmosChem	real	1	dry_atmosphere_mole_fraction_of_methane	longitude latitude time	area: time: mean				column-average dry-air mole fraction of atmospheric methane
Amon	xch4nobs	mon	atmosChem	real	1		longitude latitude time	area: time: mean
Amon	xch4sd	mon	atmosChem	real	1		longitude latitude time	area: time: mean
Amon	xch4stderr	mon	atmosChem	real	1		longitude latitude time	area: time: mean
Amon	xco2	mon	atmosChem	real	1	dry_atmosphere_mole_fraction_of_carbon_dioxide	longitude latitude time	area: time: mean				column-average dry-air mole fraction of atmospheric carbon dioxide
Amon	xco2nobs	mon	atmosChem	real	1		longitude latitude time	area: time: mean
Amon	xco2sd	mon	atmosChem	real	1		longitude latitude time	area: time: mean
Amon	xco2stderr	mon	atmosChem	real	1		longitude latitude time	area: time: mean
Amon	zg	mon	atmos	real	m	geopotential_height	longitude latitude plev19 time	time: mean	area: areacella			Geopotential Height
Amon	zg	mon	atmos	real	m	geopotential_height	longitude latitude plev37-ERA5 time	time: mean	area: areacella			Geopotential Height
Amon	zg	mon	atmos	real	m	geopotential_height	longitude latitude plev42-MERRA2 time	time: mean	area: areacella			Geopotential Height
Amon	zg	mon	atmos	real	m	geopotential_height	longitude latitude plev45-JRA3Q time	time: mean	area: areacella			Geopotential Height
CFsubhr	ccb	subhrPt	atmos	real	Pa	air_pressure_at_convective_cloud_base	site time1	area: point time: point				Air Pressure at Convective Cloud Base
CFsubhr	cct	subhrPt	atmos	real	Pa	air_pressure_at_convective_cloud_top	site time1	area: point time: point				Air Pressure at Convective Cloud Top
CFsubhr	ci	subhrPt	atmos	real	1	convection_time_fraction	site time1	area: point time: point				Fraction of Time Convection Occurs in Cell
CFsubhr	cl	subhrPt	atmos	real	%	cloud_area_fraction_in_atmosphere_layer	alevel site time1	area: point time: point				Percentage Cloud Cover
CFsubhr	cli	subhrPt	atmos	real	kg kg-1	mass_fraction_of_cloud_ice_in_air	alevel site time1	area: point time: point				Mass Fraction of Cloud Ice
CFsubhr	clivi	subhrPt	atmos	real	kg m-2	atmosphere_mass_content_of_cloud_ice	site time1	area: point time: point				Ice Water Path
CFsubhr	clt	subhrPt	atmos	real	%	cloud_area_fraction	site time1	area: point time: point				Total Cloud Cover Percentage
CFsubhr	clw	subhrPt	atmos	real	kg kg-1	mass_fraction_of_cloud_liquid_water_in_air	alevel site time1	area: point time: point				Mass Fraction of Cloud Liquid Water
CFsubhr	clwvi	subhrPt	atmos	real	kg m-2	atmosphere_mass_content_of_cloud_condensed_water	site time1	area: point time: point				Condensed Water Path
CFsubhr	edt	subhrPt	atmos	real	m2 s-1	atmosphere_heat_diffusivity	alevel site time1	area: point time: point				Eddy Diffusivity Coefficient for Temperature
CFsubhr	evspsbl	subhrPt	atmos	real	kg m-2 s-1	water_evapotranspiration_flux	site time1	area: point time: point				Evaporation Including Sublimation and Transpiration
CFsubhr	evu	subhrPt	atmos	real	m2 s-1	atmosphere_momentum_diffusivity	alevel site time1	area: point time: point				Eddy Viscosity Coefficient for Momentum
CFsubhr	fco2antt	subhrPt	atmos	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_carbon_dioxide_expressed_as_carbon_due_to_anthropogenic_emission	site time1	area: point time: point				Carbon Mass Flux into Atmosphere Due to All Anthropogenic Emissions of CO2 [kgC m-2 s-1]
CFsubhr	fco2fos	subhrPt	atmos	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_carbon_dioxide_expressed_as_carbon_due_to_emission_from_fossil_fuel_combustion	site time1	area: point time: point				Carbon Mass Flux into Atmosphere Due to Fossil Fuel Emissions of CO2 [kgC m-2 s-1]
CFsubhr	fco2nat	subhrPt	atmos	real	kg m-2 s-1	surface_upward_mass_flux_of_carbon_dioxide_expressed_as_carbon_due_to_emission_from_natural_sources	site time1	area: point time: point				Surface Carbon Mass Flux into the Atmosphere Due to Natural Sources [kgC m-2 s-1]
CFsubhr	hfls	subhrPt	atmos	real	W m-2	surface_upward_latent_heat_flux	site time1	area: point time: point		up		Surface Upward Latent Heat Flux
CFsubhr	hfss	subhrPt	atmos	real	W m-2	surface_upward_sensible_heat_flux	site time1	area: point time: point		up		Surface Upward Sensible Heat Flux
CFsubhr	hur	subhrPt	atmos	real	%	relative_humidity	alevel site time1	area: point time: point				Relative Humidity
CFsubhr	hurs	subhrPt	atmos	real	%	relative_humidity	site time1 height2m	area: point time: point				Near-Surface Relative Humidity
CFsubhr	hus	subhrPt	atmos	real	1	specific_humidity	alevel site time1	area: point time: point				Specific Humidity
CFsubhr	huss	subhrPt	atmos	real	1	specific_humidity	site time1 height2m	area: point time: point				Near-Surface Specific Humidity
CFsubhr	lat	fx	atmos	real	degrees_north	latitude	site	area: point				Latitude
CFsubhr	lon	fx	atmos	real	degrees_east	longitude	site	area: point				Longitude
CFsubhr	mc	subhrPt	atmos	real	kg m-2 s-1	atmosphere_net_upward_convective_mass_flux	alevhalf site time1	area: point time: point		up		Convective Mass Flux
CFsubhr	pfull	subhrPt	atmos	real	Pa	air_pressure	alevel site time1	area: point time: point				Pressure at Model Full-Levels
CFsubhr	phalf	subhrPt	atmos	real	Pa	air_pressure	alevhalf site time1	area: point time: point				Pressure on Model Half-Levels
CFsubhr	pr	subhrPt	atmos	real	kg m-2 s-1	precipitation_flux	site time1	area: point time: point				Precipitation
CFsubhr	prc	subhrPt	atmos	real	kg m-2 s-1	convective_precipitation_flux	site time1	area: point time: point				Convective Precipitation
CFsubhr	prsn	subhrPt	atmos	real	kg m-2 s-1	snowfall_flux	site time1	area: point time: point				Snowfall Flux
CFsubhr	prw	subhrPt	atmos	real	kg m-2	atmosphere_mass_content_of_water_vapor	site time1	area: point time: point				Water Vapor Path
CFsubhr	ps	subhrPt	atmos	real	Pa	surface_air_pressure	site time1	area: point time: point				Surface Air Pressure
CFsubhr	psl	subhrPt	atmos	real	Pa	air_pressure_at_mean_sea_level	site time1	area: point time: point				Sea Level Pressure
CFsubhr	rld	subhrPt	atmos	real	W m-2	downwelling_longwave_flux_in_air	alevhalf site time1	area: point time: point		down		Downwelling Longwave Radiation
CFsubhr	rldcs	subhrPt	atmos	real	W m-2	downwelling_longwave_flux_in_air_assuming_clear_sky	alevhalf site time1	area: point time: point		down		Downwelling Clear-Sky Longwave Radiation
CFsubhr	rlds	subhrPt	atmos	real	W m-2	surface_downwelling_longwave_flux_in_air	site time1	area: point time: point		down		Surface Downwelling Longwave Radiation
CFsubhr	rldscs	subhrPt	atmos	real	W m-2	surface_downwelling_longwave_flux_in_air_assuming_clear_sky	site time1	area: point time: point		down		Surface Downwelling Clear-Sky Longwave Radiation
CFsubhr	rlu	subhrPt	atmos	real	W m-2	upwelling_longwave_flux_in_air	alevhalf site time1	area: point time: point		up		Upwelling Longwave Radiation
CFsubhr	rlucs	subhrPt	atmos	real	W m-2	upwelling_longwave_flux_in_air_assuming_clear_sky	alevhalf site time1	area: point time: point		up		Upwelling Clear-Sky Longwave Radiation
CFsubhr	rlus	subhrPt	atmos	real	W m-2	surface_upwelling_longwave_flux_in_air	site time1	area: point time: point		up		Surface Upwelling Longwave Radiation
CFsubhr	rlut	subhrPt	atmos	real	W m-2	toa_outgoing_longwave_flux	site time1	area: point time: point		up		TOA Outgoing Longwave Radiation
CFsubhr	rlutcs	subhrPt	atmos	real	W m-2	toa_outgoing_longwave_flux_assuming_clear_sky	site time1	area: point time: point		up		TOA Outgoing Clear-Sky Longwave Radiation
CFsubhr	rsd	subhrPt	atmos	real	W m-2	downwelling_shortwave_flux_in_air	alevhalf site time1	area: point time: point		down		Downwelling Shortwave Radiation
CFsubhr	rsdcs	subhrPt	atmos	real	W m-2	downwelling_shortwave_flux_in_air_assuming_clear_sky	alevhalf site time1	area: point time: point		down		Downwelling Clear-Sky Shortwave Radiation
CFsubhr	rsds	subhrPt	atmos	real	W m-2	surface_downwelling_shortwave_flux_in_air	site time1	area: point time: point		down		Surface Downwelling Shortwave Radiation
CFsubhr	rsdscs	subhrPt	atmos	real	W m-2	surface_downwelling_shortwave_flux_in_air_assuming_clear_sky	site time1	area: point time: point		down		Surface Downwelling Clear-Sky Shortwave Radiation
CFsubhr	rsdt	subhrPt	atmos	real	W m-2	toa_incoming_shortwave_flux	site time1	area: point time: point		down		TOA Incident Shortwave Radiation
CFsubhr	rsu	subhrPt	atmos	real	W m-2	upwelling_shortwave_flux_in_air	alevhalf site time1	area: point time: point		up		Upwelling Shortwave Radiation
CFsubhr	rsucs	subhrPt	atmos	real	W m-2	upwelling_shortwave_flux_in_air_assuming_clear_sky	alevhalf site time1	area: point time: point		up		Upwelling Clear-Sky Shortwave Radiation
CFsubhr	rsus	subhrPt	atmos	real	W m-2	surface_upwelling_shortwave_flux_in_air	site time1	area: point time: point		up		Surface Upwelling Shortwave Radiation
CFsubhr	rsuscs	subhrPt	atmos	real	W m-2	surface_upwelling_shortwave_flux_in_air_assuming_clear_sky	site time1	area: point time: point		up		Surface Upwelling Clear-Sky Shortwave Radiation
CFsubhr	rsut	subhrPt	atmos	real	W m-2	toa_outgoing_shortwave_flux	site time1	area: point time: point		up		TOA Outgoing Shortwave Radiation
CFsubhr	rsutcs	subhrPt	atmos	real	W m-2	toa_outgoing_shortwave_flux_assuming_clear_sky	site time1	area: point time: point		up		TOA Outgoing Clear-Sky Shortwave Radiation
CFsubhr	rtmt	subhrPt	atmos	real	W m-2	net_downward_radiative_flux_at_top_of_atmosphere_model	site time1	area: point time: point		down		Net Downward Radiative Flux at Top of Model
CFsubhr	sbl	subhrPt	landIce	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_water_vapor_due_to_sublimation_of_surface_snow_and_ice	site time1	area: point time: point				Surface Snow and Ice Sublimation Flux
CFsubhr	sci	subhrPt	atmos	real	1	shallow_convection_time_fraction	site time1	area: point time: point				Fraction of Time Shallow Convection Occurs
CFsubhr	sfcWind	subhrPt	atmos	real	m s-1	wind_speed	site time1 height10m	area: point time: point				Near-Surface Wind Speed
CFsubhr	ta	subhrPt	atmos	real	K	air_temperature	alevel site time1	area: point time: point				Air Temperature
CFsubhr	tas	subhrPt	atmos	real	K	air_temperature	site time1 height2m	area: point time: point				Near-Surface Air Temperature
CFsubhr	tauu	subhrPt	atmos	real	Pa	surface_downward_eastward_stress	site time1	area: point time: point		down		Surface Downward Eastward Wind Stress
CFsubhr	tauv	subhrPt	atmos	real	Pa	surface_downward_northward_stress	site time1	area: point time: point		down		Surface Downward Northward Wind Stress
CFsubhr	tnhus	subhrPt	atmos	real	s-1	tendency_of_specific_humidity	alevel site time1	area: point time: point				Tendency of Specific Humidity
CFsubhr	tnhusa	subhrPt	atmos	real	s-1	tendency_of_specific_humidity_due_to_advection	alevel site time1	area: point time: point				Tendency of Specific Humidity Due to Advection
CFsubhr	tnhusc	subhrPt	atmos	real	s-1	tendency_of_specific_humidity_due_to_convection	alevel site time1	area: point time: point				Tendency of Specific Humidity Due to Convection
CFsubhr	tnhusd	subhrPt	atmos	real	s-1	tendency_of_specific_humidity_due_to_diffusion	alevel site time1	area: point time: point				Tendency of Specific Humidity Due to Numerical Diffusion
CFsubhr	tnhusmp	subhrPt	atmos	real	s-1	tendency_of_specific_humidity_due_to_model_physics	alevel site time1	area: point time: point				Tendency of Specific Humidity Due to Model Physics
CFsubhr	tnhusscpbl	subhrPt	atmos	real	s-1	tendency_of_specific_humidity_due_to_stratiform_cloud_and_precipitation_and_boundary_layer_mixing	alevel site time1	area: point time: point				Tendency of Specific Humidity Due to Stratiform Cloud and Precipitation and Boundary Layer Mixing
CFsubhr	tnt	subhrPt	atmos	real	K s-1	tendency_of_air_temperature	alevel site time1	area: point time: point				Tendency of Air Temperature
CFsubhr	tnta	subhrPt	atmos	real	K s-1	tendency_of_air_temperature_due_to_advection	alevel site time1	area: point time: point				Tendency of Air Temperature Due to Advection
CFsubhr	tntc	subhrPt	atmos	real	K s-1	tendency_of_air_temperature_due_to_convection	alevel site time1	area: point time: point				Tendency of Air Temperature Due to Convection
CFsubhr	tntmp	subhrPt	atmos	real	K s-1	tendency_of_air_temperature_due_to_model_physics	alevel site time1	area: point time: point				Tendency of Air Temperature Due to Model Physics
CFsubhr	tntr	subhrPt	atmos	real	K s-1	tendency_of_air_temperature_due_to_radiative_heating	alevel site time1	area: point time: point				Tendency of Air Temperature Due to Radiative Heating
CFsubhr	tntscpbl	subhrPt	atmos	real	K s-1	tendency_of_air_temperature_due_to_stratiform_cloud_and_precipitation_and_boundary_layer_mixing	alevel site time1	area: point time: point				Tendency of Air Temperature Due to Stratiform Cloud and Precipitation and Boundary Layer Mixing
CFsubhr	ts	subhrPt	atmos	real	K	surface_temperature	site time1	area: point time: point				Surface Temperature
CFsubhr	ua	subhrPt	atmos	real	m s-1	eastward_wind	alevel site time1	area: point time: point				Eastward Wind
CFsubhr	uas	subhrPt	atmos	real	m s-1	eastward_wind	site time1 height10m	area: point time: point				Eastward Near-Surface Wind
CFsubhr	va	subhrPt	atmos	real	m s-1	northward_wind	alevel site time1	area: point time: point				Northward Wind
CFsubhr	vas	subhrPt	atmos	real	m s-1	northward_wind	site time1 height10m	area: point time: point				Northward Near-Surface Wind
CFsubhr	wap	subhrPt	atmos	real	Pa s-1	lagrangian_tendency_of_air_pressure	alevel site time1	area: point time: point				Omega (=dp/dt)
CFsubhr	zg	subhrPt	atmos	real	m	geopotential_height	alevel site time1	area: point time: point				Geopotential Height
Lmon	baresoilFrac	mon	land	real	%	area_fraction	longitude latitude time typebare	area: mean where land over all_area_types time: mean	area: areacella			Bare Soil Percentage Area Coverage
Lmon	burntFractionAll	mon	land	real	%	area_fraction	longitude latitude time typeburnt	area: mean where land over all_area_types time: mean	area: areacella			Percentage of Entire Grid Cell That Is Covered by Burnt Vegetation (All Classes)
Lmon	c3PftFrac	mon	land	real	%	area_fraction	longitude latitude time typec3pft	area: mean where land over all_area_types time: mean	area: areacella			Percentage Cover by C3 Plant Functional Type
Lmon	c4PftFrac	mon	land	real	%	area_fraction	longitude latitude time typec4pft	area: mean where land over all_area_types time: mean	area: areacella			Percentage Cover by C4 Plant Functional Type
Lmon	cCwd	mon	land	real	kg m-2	wood_debris_mass_content_of_carbon	longitude latitude time	area: mean where land time: mean	area: areacella			Carbon Mass in Coarse Woody Debris
Lmon	cLeaf	mon	land	real	kg m-2	leaf_mass_content_of_carbon	longitude latitude time	area: mean where land time: mean	area: areacella			Carbon Mass in Leaves
Lmon	cLitter	mon	land	real	kg m-2	litter_mass_content_of_carbon	longitude latitude time	area: mean where land time: mean	area: areacella			Carbon Mass in Litter Pool
Lmon	cLitterAbove	mon	land	real	kg m-2	surface_litter_mass_content_of_carbon	longitude latitude time	area: mean where land time: mean	area: areacella			Carbon Mass in Above-Ground Litter
Lmon	cLitterBelow	mon	land	real	kg m-2	subsurface_litter_mass_content_of_carbon	longitude latitude time	area: mean where land time: mean	area: areacella			Carbon Mass in Below-Ground Litter
Lmon	cProduct	mon	land	real	kg m-2	carbon_mass_content_of_forestry_and_agricultural_products	longitude latitude time	area: mean where land time: mean	area: areacella			Carbon Mass in Products of Land-Use Change
Lmon	cRoot	mon	land	real	kg m-2	root_mass_content_of_carbon	longitude latitude time	area: mean where land time: mean	area: areacella			Carbon Mass in Roots
Lmon	cSoilFast	mon	land	real	kg m-2	fast_soil_pool_mass_content_of_carbon	longitude latitude time	area: mean where land time: mean	area: areacella			Carbon Mass in Fast Soil Pool
Lmon	cSoilMedium	mon	land	real	kg m-2	medium_soil_pool_mass_content_of_carbon	longitude latitude time	area: mean where land time: mean	area: areacella			Carbon Mass in Medium Soil Pool
Lmon	cSoilSlow	mon	land	real	kg m-2	slow_soil_pool_mass_content_of_carbon	longitude latitude time	area: mean where land time: mean	area: areacella			Carbon Mass in Slow Soil Pool
Lmon	cVeg	mon	land	real	kg m-2	vegetation_carbon_content	longitude latitude time	area: mean where land time: mean	area: areacella			Carbon Mass in Vegetation
Lmon	cropFrac	mon	land	real	%	area_fraction	longitude latitude time typecrop	area: mean where land over all_area_types time: mean	area: areacella			Percentage Crop Cover
Lmon	evspsblsoi	mon	land	real	kg m-2 s-1	water_evaporation_flux_from_soil	longitude latitude time	area: mean where land time: mean	area: areacella			Water Evaporation from Soil
Lmon	evspsblveg	mon	land	real	kg m-2 s-1	water_evaporation_flux_from_canopy	longitude latitude time	area: mean where land time: mean	area: areacella			Evaporation from Canopy
Lmon	fFire	mon	land	real	kg m-2 s-1	surface_upward_mass_flux_of_carbon_dioxide_expressed_as_carbon_due_to_emission_from_fires_excluding_anthropogenic_land_use_change	longitude latitude time	area: mean where land time: mean	area: areacella	up		Carbon Mass Flux into Atmosphere Due to CO2 Emission from Fire Excluding Land-Use Change [kgC m-2 s-1]
Lmon	fGrazing	mon	land	real	kg m-2 s-1	surface_upward_mass_flux_of_carbon_dioxide_expressed_as_carbon_due_to_emission_from_grazing	longitude latitude time	area: mean where land time: mean	area: areacella	up		Carbon Mass Flux into Atmosphere Due to Grazing on Land [kgC m-2 s-1]
Lmon	fHarvest	mon	land	real	kg m-2 s-1	surface_upward_mass_flux_of_carbon_dioxide_expressed_as_carbon_due_to_emission_from_crop_harvesting	longitude latitude time	area: mean where land time: mean	area: areacella	up		Carbon Mass Flux into Atmosphere Due to Crop Harvesting [kgC m-2 s-1]
Lmon	fLitterSoil	mon	land	real	kg m-2 s-1	carbon_mass_flux_into_soil_from_litter	longitude latitude time	area: mean where land time: mean	area: areacella			Total Carbon Mass Flux from Litter to Soil
Lmon	fVegLitter	mon	land	real	kg m-2 s-1	mass_flux_of_carbon_into_litter_from_vegetation	longitude latitude time	area: mean where land time: mean	area: areacella			Total Carbon Mass Flux from Vegetation to Litter
Lmon	fVegSoil	mon	land	real	kg m-2 s-1	carbon_mass_flux_into_soil_from_vegetation_excluding_litter	longitude latitude time	area: mean where land time: mean	area: areacella			Total Carbon Mass Flux from Vegetation Directly to Soil
Lmon	fapar	mon		real	1	fraction_of_surface_downwelling_photosynthetic_radiative_flux_absorbed_by_vegetation	longitude latitude time	area: mean where land time: mean				Fraction of Absorbed Photosynthetically Active Radiation
Lmon	gpp	mon	land	real	kg m-2 s-1	gross_primary_productivity_of_biomass_expressed_as_carbon	longitude latitude time	area: mean where land time: mean	area: areacella			Carbon Mass Flux out of Atmosphere Due to Gross Primary Production on Land [kgC m-2 s-1]
Lmon	grassFrac	mon	land	real	%	area_fraction	longitude latitude time typenatgr	area: mean where land over all_area_types time: mean	area: areacella			Natural Grass Area Percentage
Lmon	lai	mon	land	real	1	leaf_area_index	longitude latitude time	area: mean where land time: mean	area: areacella			Leaf Area Index
Lmon	landCoverFrac	mon	land	real	%	area_fraction	longitude latitude vegtype time	area: mean where land over all_area_types time: mean	area: areacella			Percentage of Area by Vegetation or Land-Cover Category
Lmon	mrfso	mon	land landIce	real	kg m-2	soil_frozen_water_content	longitude latitude time	area: mean where land time: mean	area: areacella			Soil Frozen Water Content
Lmon	mrro	mon	land	real	kg m-2 s-1	runoff_flux	longitude latitude time	area: mean where land time: mean	area: areacella			Total Runoff
Lmon	mrros	mon	land	real	kg m-2 s-1	surface_runoff_flux	longitude latitude time	area: mean where land time: mean	area: areacella			Surface Runoff
Lmon	mrso	mon	land	real	kg m-2	mass_content_of_water_in_soil	longitude latitude time	area: mean where land time: mean	area: areacella			Total Soil Moisture Content
Lmon	mrsos	mon	land	real	kg m-2	mass_content_of_water_in_soil_layer	longitude latitude time sdepth1	area: mean where land time: mean	area: areacella			Moisture in Upper Portion of Soil Column
Lmon	nbp	mon	land	real	kg m-2 s-1	surface_net_downward_mass_flux_of_carbon_dioxide_expressed_as_carbon_due_to_all_land_processes	longitude latitude time	area: mean where land time: mean	area: areacella	down		Carbon Mass Flux out of Atmosphere Due to Net Biospheric Production on Land [kgC m-2 s-1]
Lmon	ndvi	mon		real	1	normalized_difference_vegetation_index	longitude latitude time	area: mean where land time: mean				Normalized Difference Vegetation Index
Lmon	npp	mon	land	real	kg m-2 s-1	net_primary_productivity_of_biomass_expressed_as_carbon	longitude latitude time	area: mean where land time: mean	area: areacella	down		Net Primary Production on Land as Carbon Mass Flux [kgC m-2 s-1]
Lmon	nppLeaf	mon	land	real	kg m-2 s-1	net_primary_productivity_of_biomass_expressed_as_carbon_accumulated_in_leaves	longitude latitude time	area: mean where land time: mean	area: areacella	down		Net Primary Production Allocated to Leaves as Carbon Mass Flux [kgC m-2 s-1]
Lmon	nppRoot	mon	land	real	kg m-2 s-1	net_primary_productivity_of_biomass_expressed_as_carbon_accumulated_in_roots	longitude latitude time	area: mean where land time: mean	area: areacella	down		Net Primary Production Allocated to Roots as Carbon Mass Flux [kgC m-2 s-1]
Lmon	nppWood	mon	land	real	kg m-2 s-1	net_primary_productivity_of_biomass_expressed_as_carbon_accumulated_in_wood	longitude latitude time	area: mean where land time: mean	area: areacella	down		Net Primary Production Allocated to Wood as Carbon Mass Flux [kgC m-2 s-1]
Lmon	pastureFrac	mon	land	real	%	area_fraction	longitude latitude time typepasture	area: mean where land over all_area_types time: mean	area: areacella			Percentage of Land Which Is Anthropogenic Pasture
Lmon	prveg	mon	land	real	kg m-2 s-1	precipitation_flux_onto_canopy	longitude latitude time	area: mean where land time: mean	area: areacella			Precipitation onto Canopy
Lmon	rGrowth	mon	land	real	kg m-2 s-1	surface_upward_mass_flux_of_carbon_dioxide_expressed_as_carbon_due_to_plant_respiration_for_biomass_growth	longitude latitude time	area: mean where land time: mean	area: areacella	up		Total Autotrophic Respiration on Land as Carbon Mass Flux [kgC m-2 s-1]
Lmon	rMaint	mon	land	real	kg m-2 s-1	surface_upward_mass_flux_of_carbon_dioxide_expressed_as_carbon_due_to_plant_respiration_for_biomass_maintenance	longitude latitude time	area: mean where land time: mean	area: areacella	up		Carbon Mass Flux into Atmosphere Due to Maintenance Autotrophic Respiration on Land [kgC m-2 s-1]
Lmon	ra	mon	land	real	kg m-2 s-1	surface_upward_mass_flux_of_carbon_dioxide_expressed_as_carbon_due_to_plant_respiration	longitude latitude time	area: mean where land time: mean	area: areacella	up		Carbon Mass Flux into Atmosphere Due to Autotrophic (Plant) Respiration on Land [kgC m-2 s-1]
Lmon	residualFrac	mon	land	real	%	area_fraction	longitude latitude time typeresidual	area: mean where land over all_area_types time: mean	area: areacella			Percentage of Grid Cell That Is Land but neither Vegetation Covered nor Bare Soil
Lmon	rh	mon	land	real	kg m-2 s-1	surface_upward_mass_flux_of_carbon_dioxide_expressed_as_carbon_due_to_heterotrophic_respiration	longitude latitude time	area: mean where land time: mean	area: areacella	up		Total Heterotrophic Respiration on Land as Carbon Mass Flux [kgC m-2 s-1]
Lmon	shrubFrac	mon	land	real	%	area_fraction	longitude latitude time typeshrub	area: mean where land over all_area_types time: mean	area: areacella			Percentage Cover by Shrub
Lmon	sweLut	mon	land	real	m	lwe_thickness_of_surface_snow_amount	longitude latitude landUse time	area: time: mean where sector	area: areacella			Snow Water Equivalent on Land-Use Tile
Lmon	tran	mon	land	real	kg m-2 s-1	transpiration_flux	longitude latitude time	area: mean where land time: mean	area: areacella	up		Transpiration
Lmon	treeFrac	mon	land	real	%	area_fraction	longitude latitude time typetree	area: mean where land over all_area_types time: mean	area: areacella			Tree Cover Percentage
Lmon	treeFracPrimDec	mon	land	real	%	area_fraction	longitude latitude time typepdec	area: mean where land over all_area_types time: mean	area: areacella			Percentage Cover by Primary Deciduous Tree
Lmon	treeFracPrimEver	mon	land	real	%	area_fraction	longitude latitude time typepever	area: mean where land over all_area_types time: mean	area: areacella			Percentage Cover by Primary Evergreen Trees
Lmon	treeFracSecDec	mon	land	real	%	area_fraction	longitude latitude time typesdec	area: mean where land over all_area_types time: mean	area: areacella			Percentage Cover by Secondary Deciduous Trees
Lmon	treeFracSecEver	mon	land	real	%	area_fraction	longitude latitude time typesever	area: mean where land over all_area_types time: mean	area: areacella			Percentage Cover by Secondary Evergreen Trees
Lmon	tsl	mon	land	real	K	soil_temperature	longitude latitude sdepth time	area: mean where land time: mean	area: areacella			Temperature of Soil
Oday	chlos	day	ocnBgchem	real	kg m-3	mass_concentration_of_phytoplankton_expressed_as_chlorophyll_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Mass Concentration of Total Phytoplankton Expressed as Chlorophyll in Sea Water
Oday	omldamax	day	ocean	real	m	ocean_mixed_layer_thickness_defined_by_mixing_scheme	longitude latitude time	area: mean time: maximum	area: areacello			Mean Daily Maximum Ocean Mixed Layer Thickness Defined by Mixing Scheme
Oday	phycos	day	ocnBgchem	real	mol m-3	mole_concentration_of_phytoplankton_expressed_as_carbon_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Sea Surface Phytoplankton Carbon Concentration
Oday	sos	day	ocean	real	0.001	sea_surface_salinity	longitude latitude time	area: mean where sea time: mean	area: areacello			Sea Surface Salinity
Oday	sossq	day	ocean	real	1e-06	square_of_sea_surface_salinity	longitude latitude time	area: mean where sea time: mean	area: areacello			Square of Sea Surface Salinity
Oday	tos	day	ocean	real	degC	sea_surface_temperature	longitude latitude time	area: mean where sea time: mean	area: areacello			Sea Surface Temperature
Oday	tossq	day	ocean	real	degC2	square_of_sea_surface_temperature	longitude latitude time	area: mean where sea time: mean	area: areacello			Square of Sea Surface Temperature
Ofx	areacello	fx	ocean	real	m2	cell_area	longitude latitude	area: sum				Grid-Cell Area for Ocean Variables
Ofx	basin	fx	ocean	integer	1	region	longitude latitude	area: mean	area: areacello		0 1 2 3 4 5 6 7 8 9 10	Region Selection Index
Ofx	deptho	fx	ocean	real	m	sea_floor_depth_below_geoid	longitude latitude	area: mean where sea	area: areacello			Sea Floor Depth Below Geoid
Ofx	hfgeou	fx	ocean	real	W m-2	upward_geothermal_heat_flux_at_sea_floor	longitude latitude	area: mean where sea	area: areacello	up		Upward Geothermal Heat Flux at Sea Floor
Ofx	masscello	fx	ocean	real	kg m-2	sea_water_mass_per_unit_area	longitude latitude olevel	area: sum	area: areacello volume: volcello			Ocean Grid-Cell Mass per Area
Ofx	sftof	fx	ocean	real	%	sea_area_fraction	longitude latitude	area: mean	area: areacello			Sea Area Percentage
Ofx	thkcello	fx	ocean	real	m	cell_thickness	longitude latitude olevel	area: mean	area: areacello volume: volcello			Ocean Model Cell Thickness
Ofx	ugrido	fx	ocean	real		longitude	longitude latitude					UGRID Grid Specification
Ofx	volcello	fx	ocean	real	m3	ocean_volume	longitude latitude olevel	area: sum	area: areacello volume: volcello			Ocean Grid-Cell Volume
Omon	agessc	mon	ocean	real	yr	sea_water_age_since_surface_contact	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Sea Water Age Since Surface Contact
Omon	arag	mon	ocnBgchem	real	mol m-3	mole_concentration_of_aragonite_expressed_as_carbon_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Aragonite Concentration
Omon	aragos	mon	ocnBgchem	real	mol m-3	mole_concentration_of_aragonite_expressed_as_carbon_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Aragonite Concentration
Omon	bacc	mon	ocnBgchem	real	mol m-3	mole_concentration_of_bacteria_expressed_as_carbon_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Bacterial Carbon Concentration
Omon	baccos	mon	ocnBgchem	real	mol m-3	mole_concentration_of_bacteria_expressed_as_carbon_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Bacterial Carbon Concentration
Omon	bfe	mon	ocnBgchem	real	mol m-3	mole_concentration_of_particulate_organic_matter_expressed_as_iron_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Mole Concentration of Particulate Organic Matter Expressed as Iron in Sea Water
Omon	bfeos	mon	ocnBgchem	real	mol m-3	mole_concentration_of_particulate_organic_matter_expressed_as_iron_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Mole Concentration of Particulate Organic Matter Expressed as Iron in Sea Water
Omon	bigthetao	mon	ocean	real	degC	sea_water_conservative_temperature	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Sea Water Conservative Temperature
Omon	bigthetaoga	mon	ocean	real	degC	sea_water_conservative_temperature	time	area: mean where sea time: mean				Global Average Sea Water Conservative Temperature
Omon	bsi	mon	ocnBgchem	real	mol m-3	mole_concentration_of_particulate_matter_expressed_as_silicon_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Mole Concentration of Particulate Organic Matter Expressed as Silicon in Sea Water
Omon	bsios	mon	ocnBgchem	real	mol m-3	mole_concentration_of_particulate_organic_matter_expressed_as_silicon_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Mole Concentration of Particulate Organic Matter Expressed as Silicon in Sea Water
Omon	calc	mon	ocnBgchem	real	mol m-3	mole_concentration_of_calcite_expressed_as_carbon_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Calcite Concentration
Omon	calcos	mon	ocnBgchem	real	mol m-3	mole_concentration_of_calcite_expressed_as_carbon_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Calcite Concentration
Omon	cfc11	mon	ocean	real	mol m-3	mole_concentration_of_cfc11_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Mole Concentration of CFC11 in Sea Water
Omon	cfc12	mon	ocean	real	mol m-3	mole_concentration_of_cfc12_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Mole Concentration of CFC12 in Sea Water
Omon	chl	mon	ocnBgchem	real	kg m-3	mass_concentration_of_phytoplankton_expressed_as_chlorophyll_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Mass Concentration of Total Phytoplankton Expressed as Chlorophyll in Sea Water
Omon	chlcalc	mon	ocnBgchem	real	kg m-3	mass_concentration_of_calcareous_phytoplankton_expressed_as_chlorophyll_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Mass Concentration of Calcareous Phytoplankton Expressed as Chlorophyll in Sea Water
Omon	chlcalcos	mon	ocnBgchem	real	kg m-3	mass_concentration_of_calcareous_phytoplankton_expressed_as_chlorophyll_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Mass Concentration of Calcareous Phytoplankton Expressed as Chlorophyll in Sea Water
Omon	chldiat	mon	ocnBgchem	real	kg m-3	mass_concentration_of_diatoms_expressed_as_chlorophyll_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Mass Concentration of Diatoms Expressed as Chlorophyll in Sea Water
Omon	chldiatos	mon	ocnBgchem	real	kg m-3	mass_concentration_of_diatoms_expressed_as_chlorophyll_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Mass Concentration of Diatoms Expressed as Chlorophyll in Sea Water
Omon	chldiaz	mon		real	kg m-3	mass_concentration_of_diazotrophs_expressed_as_chlorophyll_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean				Mass Concentration of Diazotrophs Expressed as Chlorophyll in Sea Water
Omon	chldiaz	mon	ocnBgchem	real	kg m-3	mass_concentration_of_diazotrophic_phytoplankton_expressed_as_chlorophyll_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Mass Concentration of Diazotrophs Expressed as Chlorophyll in Sea Water
Omon	chldiazos	mon		real	kg m-3	mass_concentration_of_diazotrophs_expressed_as_chlorophyll_in_sea_water	longitude latitude time	area: mean where sea time: mean				Surface Mass Concentration of Diazotrophs Expressed as Chlorophyll in Sea Water
Omon	chldiazos	mon	ocnBgchem	real	kg m-3	mass_concentration_of_diazotrophic_phytoplankton_expressed_as_chlorophyll_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Mass Concentration of Diazotrophs Expressed as Chlorophyll in Sea Water
Omon	chlmisc	mon	ocnBgchem	real	kg m-3	mass_concentration_of_miscellaneous_phytoplankton_expressed_as_chlorophyll_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Mass Concentration of Other Phytoplankton Expressed as Chlorophyll in Sea Water
Omon	chlmiscos	mon	ocnBgchem	real	kg m-3	mass_concentration_of_miscellaneous_phytoplankton_expressed_as_chlorophyll_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Mass Concentration of Other Phytoplankton Expressed as Chlorophyll in Sea Water
Omon	chlos	mon	ocnBgchem	real	kg m-3	mass_concentration_of_phytoplankton_expressed_as_chlorophyll_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Mass Concentration of Total Phytoplankton Expressed as Chlorophyll in Sea Water
Omon	chlpico	mon	ocnBgchem	real	kg m-3	mass_concentration_of_picophytoplankton_expressed_as_chlorophyll_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Mass Concentration of Picophytoplankton Expressed as Chlorophyll in Sea Water
Omon	chlpicoos	mon	ocnBgchem	real	kg m-3	mass_concentration_of_picophytoplankton_expressed_as_chlorophyll_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Mass Concentration of Picophytoplankton Expressed as Chlorophyll in Sea Water
Omon	co3	mon	ocnBgchem	real	mol m-3	mole_concentration_of_carbonate_expressed_as_carbon_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Carbonate Ion Concentration
Omon	co3abio	mon	ocnBgchem	real	mol m-3	mole_concentration_of_carbonate_abiotic_analogue_expressed_as_carbon_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Abiotic Carbonate Ion Concentration
Omon	co3abioos	mon	ocnBgchem	real	mol m-3	mole_concentration_of_carbonate_abiotic_analogue_expressed_as_carbon_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Abiotic Carbonate Ion Concentration
Omon	co3nat	mon	ocnBgchem	real	mol m-3	mole_concentration_of_carbonate_natural_analogue_expressed_as_carbon_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Natural Carbonate Ion Concentration
Omon	co3natos	mon	ocnBgchem	real	mol m-3	mole_concentration_of_carbonate_natural_analogue_expressed_as_carbon_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Natural Carbonate Ion Concentration
Omon	co3os	mon	ocnBgchem	real	mol m-3	mole_concentration_of_carbonate_expressed_as_carbon_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Carbonate Ion Concentration
Omon	co3satarag	mon	ocnBgchem	real	mol m-3	mole_concentration_of_carbonate_expressed_as_carbon_at_equilibrium_with_pure_aragonite_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Mole Concentration of Carbonate Ion in Equilibrium with Pure Aragonite in Sea Water
Omon	co3sataragos	mon	ocnBgchem	real	mol m-3	mole_concentration_of_carbonate_expressed_as_carbon_at_equilibrium_with_pure_aragonite_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Mole Concentration of Carbonate Ion in Equilibrium with Pure Aragonite in Sea Water
Omon	co3satcalc	mon	ocnBgchem	real	mol m-3	mole_concentration_of_carbonate_expressed_as_carbon_at_equilibrium_with_pure_calcite_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Mole Concentration of Carbonate Ion in Equilibrium with Pure Calcite in Sea Water
Omon	co3satcalcos	mon	ocnBgchem	real	mol m-3	mole_concentration_of_carbonate_expressed_as_carbon_at_equilibrium_with_pure_calcite_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Mole Concentration of Carbonate Ion in Equilibrium with Pure Calcite in Sea Water
Omon	detoc	mon	ocnBgchem	real	mol m-3	mole_concentration_of_organic_detritus_expressed_as_carbon_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Detrital Organic Carbon Concentration
Omon	detocos	mon	ocnBgchem	real	mol m-3	mole_concentration_of_organic_detritus_expressed_as_carbon_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Detrital Organic Carbon Concentration
Omon	dfe	mon	ocnBgchem	real	mol m-3	mole_concentration_of_dissolved_iron_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Dissolved Iron Concentration
Omon	dfeos	mon	ocnBgchem	real	mol m-3	mole_concentration_of_dissolved_iron_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Dissolved Iron Concentration
Omon	dissi13c	mon	ocnBgchem	real	mol m-3	mole_concentration_of_dissolved_inorganic_13C_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Dissolved Inorganic Carbon-13 Concentration
Omon	dissi13cos	mon	ocnBgchem	real	mol m-3	mole_concentration_of_dissolved_inorganic_13C_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Dissolved Inorganic Carbon-13 Concentration
Omon	dissi14cabio	mon	ocnBgchem	real	mol m-3	mole_concentration_of_dissolved_inorganic_14C_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Abiotic Dissolved Inorganic Carbon-14 Concentration
Omon	dissi14cabioos	mon	ocnBgchem	real	mol m-3	mole_concentration_of_dissolved_inorganic_14C_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Abiotic Dissolved Inorganic Carbon-14 Concentration
Omon	dissic	mon	ocnBgchem	real	mol m-3	mole_concentration_of_dissolved_inorganic_carbon_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Dissolved Inorganic Carbon Concentration
Omon	dissicabio	mon	ocnBgchem	real	mol m-3	mole_concentration_of_dissolved_inorganic_carbon_abiotic_analogue_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Abiotic Dissolved Inorganic Carbon Concentration
Omon	dissicabioos	mon	ocnBgchem	real	mol m-3	mole_concentration_of_dissolved_inorganic_carbon_abiotic_analogue_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Abiotic Dissolved Inorganic Carbon Concentration
Omon	dissicnat	mon	ocnBgchem	real	mol m-3	mole_concentration_of_dissolved_inorganic_carbon_natural_analogue_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Natural Dissolved Inorganic Carbon Concentration
Omon	dissicnatos	mon	ocnBgchem	real	mol m-3	mole_concentration_of_dissolved_inorganic_carbon_natural_analogue_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Natural Dissolved Inorganic Carbon Concentration
Omon	dissicos	mon	ocnBgchem	real	mol m-3	mole_concentration_of_dissolved_inorganic_carbon_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Dissolved Inorganic Carbon Concentration
Omon	dissoc	mon	ocnBgchem	real	mol m-3	mole_concentration_of_dissolved_organic_carbon_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Dissolved Organic Carbon Concentration
Omon	dissocos	mon	ocnBgchem	real	mol m-3	mole_concentration_of_dissolved_organic_carbon_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Dissolved Organic Carbon Concentration
Omon	dmso	mon	ocnBgchem	real	mol m-3	mole_concentration_of_dimethyl_sulfide_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Mole Concentration of Dimethyl Sulphide in Sea Water
Omon	dmsos	mon	ocnBgchem	real	mol m-3	mole_concentration_of_dimethyl_sulfide_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Mole Concentration of Dimethyl Sulphide in Sea Water
Omon	dpco2	mon	ocnBgchem	real	Pa	surface_carbon_dioxide_partial_pressure_difference_between_sea_water_and_air	longitude latitude time depth0m	area: mean where sea time: mean	area: areacello			Delta CO2 Partial Pressure
Omon	dpco2abio	mon	ocnBgchem	real	Pa	surface_carbon_dioxide_abiotic_analogue_partial_pressure_difference_between_sea_water_and_air	longitude latitude time depth0m	area: mean where sea time: mean	area: areacello			Abiotic Delta Pco Partial Pressure
Omon	dpco2nat	mon	ocnBgchem	real	Pa	surface_carbon_dioxide_natural_analogue_partial_pressure_difference_between_sea_water_and_air	longitude latitude time depth0m	area: mean where sea time: mean	area: areacello			Natural Delta CO2 Partial Pressure
Omon	dpo2	mon	ocnBgchem	real	Pa	surface_molecular_oxygen_partial_pressure_difference_between_sea_water_and_air	longitude latitude time depth0m	area: mean where sea time: mean	area: areacello			Delta O2 Partial Pressure
Omon	eparag100	mon	ocnBgchem	real	mol m-2 s-1	sinking_mole_flux_of_aragonite_expressed_as_carbon_in_sea_water	longitude latitude time depth100m	area: mean where sea time: mean	area: areacello			Downward Flux of Aragonite
Omon	epc100	mon	ocnBgchem	real	mol m-2 s-1	sinking_mole_flux_of_particulate_organic_matter_expressed_as_carbon_in_sea_water	longitude latitude time depth100m	area: mean where sea time: mean	area: areacello			Downward Flux of Particulate Organic Carbon
Omon	epcalc100	mon	ocnBgchem	real	mol m-2 s-1	sinking_mole_flux_of_calcite_expressed_as_carbon_in_sea_water	longitude latitude time depth100m	area: mean where sea time: mean	area: areacello			Downward Flux of Calcite
Omon	epfe100	mon	ocnBgchem	real	mol m-2 s-1	sinking_mole_flux_of_particulate_iron_in_sea_water	longitude latitude time depth100m	area: mean where sea time: mean	area: areacello			Downward Flux of Particulate Iron
Omon	epn100	mon	ocnBgchem	real	mol m-2 s-1	sinking_mole_flux_of_particulate_organic_nitrogen_in_sea_water	longitude latitude time depth100m	area: mean where sea time: mean	area: areacello			Downward Flux of Particulate Nitrogen
Omon	epp100	mon	ocnBgchem	real	mol m-2 s-1	sinking_mole_flux_of_particulate_organic_phosphorus_in_sea_water	longitude latitude time depth100m	area: mean where sea time: mean	area: areacello			Downward Flux of Particulate Phosphorus
Omon	epsi100	mon	ocnBgchem	real	mol m-2 s-1	sinking_mole_flux_of_particulate_silicon_in_sea_water	longitude latitude time depth100m	area: mean where sea time: mean	area: areacello			Downward Flux of Particulate Silicon
Omon	evs	mon	ocean	real	kg m-2 s-1	water_evapotranspiration_flux	longitude latitude time	area: mean where ice_free_sea over sea time: mean	area: areacello			Water Evaporation Flux Where Ice Free Ocean over Sea
Omon	expc	mon	ocnBgchem	real	mol m-2 s-1	sinking_mole_flux_of_particulate_organic_matter_expressed_as_carbon_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello	down		Downward Flux of Particulate Organic Carbon
Omon	fbddtalk	mon	ocnBgchem	real	mol m-2 s-1	integral_wrt_depth_of_tendency_of_sea_water_alkalinity_expressed_as_mole_equivalent_due_to_biological_processes	longitude latitude time olayer100m	area: mean where sea depth: sum where sea (top 100m only) time: mean	area: areacello			Rate of Change of Biological Alkalinity Due to Biological Activity
Omon	fbddtdic	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_dissolved_inorganic_carbon_due_to_biological_processes	longitude latitude time olayer100m	area: mean where sea depth: sum where sea (top 100m only) time: mean	area: areacello			Rate of Change of Dissolved Inorganic Carbon Due to Biological Activity
Omon	fbddtdife	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_dissolved_inorganic_iron_due_to_biological_processes	longitude latitude time olayer100m	area: mean where sea depth: sum where sea (top 100m only) time: mean	area: areacello			Rate of Change of Dissolved Inorganic Iron Due to Biological Activity
Omon	fbddtdin	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_dissolved_inorganic_nitrogen_due_to_biological_processes	longitude latitude time olayer100m	area: mean where sea depth: sum where sea (top 100m only) time: mean	area: areacello			Rate of Change of Dissolved Inorganic Nitrogen Due to Biological Activity
Omon	fbddtdip	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_dissolved_inorganic_phosphorus_due_to_biological_processes	longitude latitude time olayer100m	area: mean where sea depth: sum where sea (top 100m only) time: mean	area: areacello			Rate of Change of Dissolved Inorganic Phosphorus Due to Biological Activity
Omon	fbddtdisi	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_dissolved_inorganic_silicon_due_to_biological_processes	longitude latitude time olayer100m	area: mean where sea depth: sum where sea (top 100m only) time: mean	area: areacello			Rate of Change of Dissolved Inorganic Silicon Due to Biological Activity
Omon	fddtalk	mon	ocnBgchem	real	mol m-2 s-1	integral_wrt_depth_of_tendency_of_sea_water_alkalinity_expressed_as_mole_equivalent	longitude latitude time olayer100m	area: mean where sea depth: sum where sea (top 100m only) time: mean	area: areacello			Rate of Change of Total Alkalinity
Omon	fddtdic	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_dissolved_inorganic_carbon	longitude latitude time olayer100m	area: mean where sea depth: sum where sea (top 100m only) time: mean	area: areacello			Rate of Change of Net Dissolved Inorganic Carbon
Omon	fddtdife	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_dissolved_inorganic_iron	longitude latitude time olayer100m	area: mean where sea depth: sum where sea (top 100m only) time: mean	area: areacello			Rate of Change of Net Dissolved Inorganic Iron
Omon	fddtdin	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_dissolved_inorganic_nitrogen	longitude latitude time olayer100m	area: mean where sea depth: sum where sea (top 100m only) time: mean	area: areacello			Rate of Change of Net Dissolved Inorganic Nitrogen
Omon	fddtdip	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_dissolved_inorganic_phosphorus	longitude latitude time olayer100m	area: mean where sea depth: sum where sea (top 100m only) time: mean	area: areacello			Rate of Change of Net Dissolved Inorganic Phosphorus
Omon	fddtdisi	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_dissolved_inorganic_silicon	longitude latitude time olayer100m	area: mean where sea depth: sum where sea (top 100m only) time: mean	area: areacello			Rate of Change of Net Dissolved Inorganic Silicon
Omon	fg13co2	mon	ocnBgchem	real	kg m-2 s-1	surface_downward_mass_flux_of_13C_dioxide_abiotic_analogue_expressed_as_13C	longitude latitude time depth0m	area: mean where sea time: mean	area: areacello	down		Surface Downward Mass Flux of Carbon-13 as 13CO2 [kgC m-2 s-1]
Omon	fg14co2abio	mon	ocnBgchem	real	kg m-2 s-1	surface_downward_mass_flux_of_14C_dioxide_abiotic_analogue_expressed_as_carbon	longitude latitude time depth0m	area: mean where sea time: mean	area: areacello	down		Surface Downward Mass Flux of Carbon-14 as Abiotic 14CO2 [kgC m-2 s-1]
Omon	fgcfc11	mon	ocean	real	mol m-2 s-1	surface_downward_mole_flux_of_cfc11	longitude latitude time	area: mean where sea time: mean	area: areacello	down		Surface Downward CFC11 Flux
Omon	fgcfc12	mon	ocean	real	mol m-2 s-1	surface_downward_mole_flux_of_cfc12	longitude latitude time	area: mean where sea time: mean	area: areacello	down		Surface Downward CFC12 Flux
Omon	fgco2	mon	ocnBgchem	real	kg m-2 s-1	surface_downward_mass_flux_of_carbon_dioxide_expressed_as_carbon	longitude latitude time depth0m	area: mean where sea time: mean	area: areacello	down		Surface Downward Mass Flux of Carbon as CO2 [kgC m-2 s-1]
Omon	fgco2abio	mon	ocnBgchem	real	kg m-2 s-1	surface_downward_mass_flux_of_carbon_dioxide_abiotic_analogue_expressed_as_carbon	longitude latitude time depth0m	area: mean where sea time: mean	area: areacello	down		Surface Downward Mass Flux of Carbon as Abiotic CO2 [kgC m-2 s-1]
Omon	fgco2nat	mon	ocnBgchem	real	kg m-2 s-1	surface_downward_mass_flux_of_carbon_dioxide_natural_analogue_expressed_as_carbon	longitude latitude time depth0m	area: mean where sea time: mean	area: areacello	down		Surface Downward Mass Flux of Carbon as Natural CO2 [kgC m-2 s-1]
Omon	fgdms	mon	ocnBgchem	real	mol m-2 s-1	surface_upward_mole_flux_of_dimethyl_sulfide	longitude latitude time depth0m	area: mean where sea time: mean	area: areacello	up		Surface Upward Flux of DMS
Omon	fgo2	mon	ocnBgchem	real	mol m-2 s-1	surface_downward_mole_flux_of_molecular_oxygen	longitude latitude time depth0m	area: mean where sea time: mean	area: areacello	down		Surface Downward Flux of O2
Omon	fgsf6	mon	ocean	real	mol m-2 s-1	surface_downward_mole_flux_of_sulfur_hexafluoride	longitude latitude time	area: mean where sea time: mean	area: areacello	down		Surface Downward SF6 Flux
Omon	ficeberg	mon	ocean	real	kg m-2 s-1	water_flux_into_sea_water_from_icebergs	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Water Flux into Sea Water from Icebergs
Omon	ficeberg	mon	ocean	real	kg m-2 s-1	water_flux_into_sea_water_from_icebergs	longitude latitude time	area: mean where sea time: mean	area: areacello			Water Flux into Sea Water from Icebergs
Omon	frfe	mon	ocnBgchem	real	mol m-2 s-1	minus_tendency_of_ocean_mole_content_of_iron_due_to_sedimentation	longitude latitude time	area: mean where sea time: mean	area: areacello			Iron Loss to Sediments
Omon	fric	mon	ocnBgchem	real	mol m-2 s-1	minus_tendency_of_ocean_mole_content_of_inorganic_carbon_due_to_sedimentation	longitude latitude time	area: mean where sea time: mean	area: areacello			Downward Inorganic Carbon Flux at Ocean Bottom
Omon	friver	mon	ocean	real	kg m-2 s-1	water_flux_into_sea_water_from_rivers	longitude latitude time	area: mean where sea time: mean	area: areacello			Water Flux into Sea Water from Rivers
Omon	frn	mon	ocnBgchem	real	mol m-2 s-1	minus_tendency_of_ocean_mole_content_of_elemental_nitrogen_due_to_denitrification_and_sedimentation	longitude latitude time	area: mean where sea time: mean	area: areacello			Nitrogen Loss to Sediments and Through Denitrification
Omon	froc	mon	ocnBgchem	real	mol m-2 s-1	minus_tendency_of_ocean_mole_content_of_organic_carbon_due_to_sedimentation	longitude latitude time	area: mean where sea time: mean	area: areacello			Downward Organic Carbon Flux at Ocean Bottom
Omon	fsfe	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_iron_due_to_deposition_and_runoff_and_sediment_dissolution	longitude latitude time depth0m	area: mean where sea time: mean	area: areacello			Surface Downward Net Flux of Iron
Omon	fsitherm	mon	ocean seaIce	real	kg m-2 s-1	water_flux_into_sea_water_due_to_sea_ice_thermodynamics	longitude latitude time	area: mean where sea time: mean	area: areacello			Water Flux into Sea Water Due to Sea Ice Thermodynamics
Omon	fsn	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_elemental_nitrogen_due_to_deposition_and_fixation_and_runoff	longitude latitude time depth0m	area: mean where sea time: mean	area: areacello			Surface Downward Net Flux of Nitrogen
Omon	graz	mon	ocnBgchem	real	mol m-3 s-1	tendency_of_mole_concentration_of_particulate_organic_matter_expressed_as_carbon_in_sea_water_due_to_grazing_of_phytoplankton	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Total Grazing of Phytoplankton by Zooplankton
Omon	hfbasin	mon	ocean	real	W	northward_ocean_heat_transport	latitude basin time	longitude: sum (comment: basin sum [along zig-zag grid path]) depth: sum time: mean				Northward Ocean Heat Transport
Omon	hfbasinpadv	mon	ocean	real	W	northward_ocean_heat_transport_due_to_parameterized_eddy_advection	latitude basin time	longitude: sum (comment: basin sum [along zig-zag grid path]) depth: sum time: mean				Northward Ocean Heat Transport Due to Parameterized Eddy Advection
Omon	hfbasinpmadv	mon	ocean	real	W	northward_ocean_heat_transport_due_to_parameterized_mesoscale_eddy_advection	latitude basin time	longitude: sum (comment: basin sum [along zig-zag grid path]) depth: sum time: mean				Northward Ocean Heat Transport Due to Parameterized Mesoscale Advection
Omon	hfbasinpmdiff	mon	ocean	real	W	northward_ocean_heat_transport_due_to_parameterized_mesoscale_eddy_diffusion	latitude basin time	longitude: sum (comment: basin sum [along zig-zag grid path]) depth: sum time: mean				Northward Ocean Heat Transport Due to Parameterized Mesoscale Diffusion
Omon	hfbasinpsmadv	mon	ocean	real	W	northward_ocean_heat_transport_due_to_parameterized_submesoscale_eddy_advection	latitude basin time	longitude: sum (comment: basin sum [along zig-zag grid path]) depth: sum time: mean				Northward Ocean Heat Transport Due to Parameterized Submesoscale Advection
Omon	hfcorr	mon	ocean	real	W m-2	heat_flux_correction	longitude latitude time	area: mean where sea time: mean	area: areacello	down		Heat Flux Correction
Omon	hfds	mon	ocean	real	W m-2	surface_downward_heat_flux_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello	down		Downward Heat Flux at Sea Water Surface
Omon	hfevapds	mon	ocean	real	W m-2	temperature_flux_due_to_evaporation_expressed_as_heat_flux_out_of_sea_water	longitude latitude time	area: mean where ice_free_sea over sea time: mean	area: areacello	up		Temperature Flux Due to Evaporation Expressed as Heat Flux out of Sea Water
Omon	hfgeou	mon	ocean	real	W m-2	upward_geothermal_heat_flux_at_sea_floor	longitude latitude time	area: mean where sea time: mean	area: areacello	up		Upward Geothermal Heat Flux at Sea Floor
Omon	hfibthermds	mon	ocean	real	W m-2	heat_flux_into_sea_water_due_to_iceberg_thermodynamics	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Heat Flux into Sea Water Due to Iceberg Thermodynamics
Omon	hfibthermds	mon	ocean	real	W m-2	heat_flux_into_sea_water_due_to_iceberg_thermodynamics	longitude latitude time	area: mean where sea time: mean	area: areacello			Heat Flux into Sea Water Due to Iceberg Thermodynamics
Omon	hflso	mon	ocean	real	W m-2	surface_downward_latent_heat_flux	longitude latitude time	area: mean where ice_free_sea over sea time: mean	area: areacello	down		Surface Downward Latent Heat Flux
Omon	hfrainds	mon	ocean	real	W m-2	temperature_flux_due_to_rainfall_expressed_as_heat_flux_into_sea_water	longitude latitude time	area: mean where ice_free_sea over sea time: mean	area: areacello	down		Temperature Flux Due to Rainfall Expressed as Heat Flux into Sea Water
Omon	hfrunoffds	mon	ocean	real	W m-2	temperature_flux_due_to_runoff_expressed_as_heat_flux_into_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Temperature Flux Due to Runoff Expressed as Heat Flux into Sea Water
Omon	hfrunoffds	mon	ocean	real	W m-2	temperature_flux_due_to_runoff_expressed_as_heat_flux_into_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Temperature Flux Due to Runoff Expressed as Heat Flux into Sea Water
Omon	hfsifrazil	mon	ocean seaIce	real	W m-2	heat_flux_into_sea_water_due_to_freezing_of_frazil_ice	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Heat Flux into Sea Water Due to Frazil Ice Formation
Omon	hfsifrazil	mon	ocean seaIce	real	W m-2	heat_flux_into_sea_water_due_to_freezing_of_frazil_ice	longitude latitude time	area: mean where sea time: mean	area: areacello			Heat Flux into Sea Water Due to Frazil Ice Formation
Omon	hfsnthermds	mon	ocean	real	W m-2	heat_flux_into_sea_water_due_to_snow_thermodynamics	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Heat Flux into Sea Water Due to Snow Thermodynamics
Omon	hfsnthermds	mon	ocean	real	W m-2	heat_flux_into_sea_water_due_to_snow_thermodynamics	longitude latitude time	area: mean where sea time: mean	area: areacello			Heat Flux into Sea Water Due to Snow Thermodynamics
Omon	hfsso	mon	ocean	real	W m-2	surface_downward_sensible_heat_flux	longitude latitude time	area: mean where ice_free_sea over sea time: mean	area: areacello	down		Surface Downward Sensible Heat Flux
Omon	hfx	mon	ocean	real	W	ocean_heat_x_transport	longitude latitude time	area: mean where sea time: mean	area: areacello			Ocean Heat X Transport
Omon	hfy	mon	ocean	real	W	ocean_heat_y_transport	longitude latitude time	area: mean where sea time: mean	area: areacello			Ocean Heat Y Transport
Omon	htovgyre	mon	ocean	real	W	northward_ocean_heat_transport_due_to_gyre	latitude basin time	longitude: sum (comment: basin sum [along zig-zag grid path]) depth: sum time: mean				Northward Ocean Heat Transport Due to Gyre
Omon	htovovrt	mon	ocean	real	W	northward_ocean_heat_transport_due_to_overturning	latitude basin time	longitude: sum (comment: basin sum [along zig-zag grid path]) depth: sum time: mean				Northward Ocean Heat Transport Due to Overturning
Omon	icfriver	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_inorganic_carbon_due_to_runoff_and_sediment_dissolution	longitude latitude time depth0m	area: mean where sea time: mean	area: areacello			Flux of Inorganic Carbon into Ocean Surface by Runoff
Omon	intdic	mon	ocnBgchem	real	kg m-2	ocean_mass_content_of_dissolved_inorganic_carbon	longitude latitude time	area: mean where sea depth: sum where sea time: mean	area: areacello			Dissolved Inorganic Carbon Content
Omon	intdoc	mon	ocnBgchem	real	kg m-2	ocean_mass_content_of_dissolved_organic_carbon	longitude latitude time	area: mean where sea depth: sum where sea time: mean	area: areacello			Dissolved Organic Carbon Content
Omon	intparag	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_aragonite_expressed_as_carbon_due_to_biological_production	longitude latitude time	area: mean where sea depth: sum where sea time: mean	area: areacello			Aragonite Production
Omon	intpbfe	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_iron_due_to_biological_production	longitude latitude time	area: mean where sea depth: sum where sea time: mean	area: areacello			Iron Production
Omon	intpbn	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_nitrogen_due_to_biological_production	longitude latitude time	area: mean where sea depth: sum where sea time: mean	area: areacello			Nitrogen Production
Omon	intpbp	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_phosphorus_due_to_biological_production	longitude latitude time	area: mean where sea depth: sum where sea time: mean	area: areacello			Phosphorus Production
Omon	intpbsi	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_silicon_due_to_biological_production	longitude latitude time	area: mean where sea depth: sum where sea time: mean	area: areacello			Silicon Production
Omon	intpcalcite	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_calcite_expressed_as_carbon_due_to_biological_production	longitude latitude time	area: mean where sea depth: sum where sea time: mean	area: areacello			Calcite Production
Omon	intpn2	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_elemental_nitrogen_due_to_fixation	longitude latitude time	area: mean where sea depth: sum where sea time: mean	area: areacello			Nitrogen Fixation Rate in Ocean
Omon	intpoc	mon	ocnBgchem	real	kg m-2	ocean_mass_content_of_particulate_organic_matter_expressed_as_carbon	longitude latitude time	area: mean where sea depth: sum where sea time: mean	area: areacello			Particulate Organic Carbon Content
Omon	intpp	mon	ocnBgchem	real	mol m-2 s-1	net_primary_mole_productivity_of_biomass_expressed_as_carbon_by_phytoplankton	longitude latitude time	area: mean where sea depth: sum where sea time: mean	area: areacello			Primary Organic Carbon Production by All Types of Phytoplankton
Omon	intppcalc	mon	ocnBgchem	real	mol m-2 s-1	net_primary_mole_productivity_of_biomass_expressed_as_carbon_by_calcareous_phytoplankton	longitude latitude time	area: mean where sea depth: sum where sea time: mean	area: areacello			Net Primary Mole Productivity of Carbon by Calcareous Phytoplankton
Omon	intppdiat	mon	ocnBgchem	real	mol m-2 s-1	net_primary_mole_productivity_of_biomass_expressed_as_carbon_by_diatoms	longitude latitude time	area: mean where sea depth: sum where sea time: mean	area: areacello			Net Primary Organic Carbon Production by Diatoms
Omon	intppdiaz	mon		real	mol m-2 s-1	net_primary_mole_productivity_of_biomass_expressed_as_carbon_by_diazotrophs	longitude latitude time	area: mean where sea depth: sum where sea time: mean				Net Primary Mole Productivity of Carbon by Diazotrophs
Omon	intppdiaz	mon	ocnBgchem	real	mol m-2 s-1	net_primary_mole_productivity_of_biomass_expressed_as_carbon_by_diazotrophic_phytoplankton	longitude latitude time	area: mean where sea depth: sum where sea time: mean	area: areacello			Net Primary Mole Productivity of Carbon by Diazotrophs
Omon	intppmisc	mon	ocnBgchem	real	mol m-2 s-1	net_primary_mole_productivity_of_biomass_expressed_as_carbon_by_miscellaneous_phytoplankton	longitude latitude time	area: mean where sea depth: sum where sea time: mean	area: areacello			Net Primary Organic Carbon Production by Other Phytoplankton
Omon	intppnitrate	mon	ocnBgchem	real	mol m-2 s-1	net_primary_mole_productivity_of_biomass_expressed_as_carbon_due_to_nitrate_utilization	longitude latitude time	area: mean where sea depth: sum where sea time: mean	area: areacello			Primary Organic Carbon Production by Phytoplankton Based on Nitrate Uptake Alone
Omon	intpppico	mon	ocnBgchem	real	mol m-2 s-1	net_primary_mole_productivity_of_biomass_expressed_as_carbon_by_picophytoplankton	longitude latitude time	area: mean where sea depth: sum where sea time: mean	area: areacello			Net Primary Mole Productivity of Carbon by Picophytoplankton
Omon	limfecalc	mon	ocnBgchem	real	1	iron_growth_limitation_of_calcareous_phytoplankton	longitude latitude time	area: mean where sea time: mean	area: areacello			Iron Limitation of Calcareous Phytoplankton
Omon	limfediat	mon	ocnBgchem	real	1	iron_growth_limitation_of_diatoms	longitude latitude time	area: mean where sea time: mean	area: areacello			Iron Limitation of Diatoms
Omon	limfediaz	mon		real	1	iron_growth_limitation_of_diazotrophs	longitude latitude time	area: mean where sea time: mean				Iron Limitation of Diazotrophs
Omon	limfediaz	mon	ocnBgchem	real	1	iron_growth_limitation_of_diazotrophic_phytoplankton	longitude latitude time	area: mean where sea time: mean	area: areacello			Iron Limitation of Diazotrophs
Omon	limfemisc	mon	ocnBgchem	real	1	iron_growth_limitation_of_miscellaneous_phytoplankton	longitude latitude time	area: mean where sea time: mean	area: areacello			Iron Limitation of Other Phytoplankton
Omon	limfepico	mon	ocnBgchem	real	1	iron_growth_limitation_of_picophytoplankton	longitude latitude time	area: mean where sea time: mean	area: areacello			Iron Limitation of Picophytoplankton
Omon	limirrcalc	mon	ocnBgchem	real	1	growth_limitation_of_calcareous_phytoplankton_due_to_solar_irradiance	longitude latitude time	area: mean where sea time: mean	area: areacello			Irradiance Limitation of Calcareous Phytoplankton
Omon	limirrdiat	mon	ocnBgchem	real	1	growth_limitation_of_diatoms_due_to_solar_irradiance	longitude latitude time	area: mean where sea time: mean	area: areacello			Irradiance Limitation of Diatoms
Omon	limirrdiaz	mon		real	1	growth_limitation_of_diazotrophs_due_to_solar_irradiance	longitude latitude time	area: mean where sea time: mean				Irradiance Limitation of Diazotrophs
Omon	limirrdiaz	mon	ocnBgchem	real	1	growth_limitation_of_diazotrophic_phytoplankton_due_to_solar_irradiance	longitude latitude time	area: mean where sea time: mean	area: areacello			Irradiance Limitation of Diazotrophs
Omon	limirrmisc	mon	ocnBgchem	real	1	growth_limitation_of_miscellaneous_phytoplankton_due_to_solar_irradiance	longitude latitude time	area: mean where sea time: mean	area: areacello			Irradiance Limitation of Other Phytoplankton
Omon	limirrpico	mon	ocnBgchem	real	1	growth_limitation_of_picophytoplankton_due_to_solar_irradiance	longitude latitude time	area: mean where sea time: mean	area: areacello			Irradiance Limitation of Picophytoplankton
Omon	limncalc	mon	ocnBgchem	real	1	nitrogen_growth_limitation_of_calcareous_phytoplankton	longitude latitude time	area: mean where sea time: mean	area: areacello			Nitrogen Limitation of Calcareous Phytoplankton
Omon	limndiat	mon	ocnBgchem	real	1	nitrogen_growth_limitation_of_diatoms	longitude latitude time	area: mean where sea time: mean	area: areacello			Nitrogen Limitation of Diatoms
Omon	limndiaz	mon		real	1	nitrogen_growth_limitation_of_diazotrophs	longitude latitude time	area: mean where sea time: mean				Nitrogen Limitation of Diazotrophs
Omon	limndiaz	mon	ocnBgchem	real	1	nitrogen_growth_limitation_of_diazotrophic_phytoplankton	longitude latitude time	area: mean where sea time: mean	area: areacello			Nitrogen Limitation of Diazotrophs
Omon	limnmisc	mon	ocnBgchem	real	1	nitrogen_growth_limitation_of_miscellaneous_phytoplankton	longitude latitude time	area: mean where sea time: mean	area: areacello			Nitrogen Limitation of Other Phytoplankton
Omon	limnpico	mon	ocnBgchem	real	1	nitrogen_growth_limitation_of_picophytoplankton	longitude latitude time	area: mean where sea time: mean	area: areacello			Nitrogen Limitation of Picophytoplankton
Omon	masscello	mon	ocean	real	kg m-2	sea_water_mass_per_unit_area	longitude latitude olevel time	area: sum where sea time: mean	area: areacello volume: volcello			Ocean Grid-Cell Mass per Area
Omon	masso	mon	ocean	real	kg	sea_water_mass	time	area: sum where sea time: mean				Sea Water Mass
Omon	mfo	mon	ocean	real	kg s-1	sea_water_transport_across_line	oline time	time: mean				Sea Water Transport
Omon	mlotst	mon	ocean	real	m	ocean_mixed_layer_thickness_defined_by_sigma_t	longitude latitude time	area: mean where sea time: mean	area: areacello			Ocean Mixed Layer Thickness Defined by Sigma T
Omon	mlotstmax	mon	ocean	real	m	ocean_mixed_layer_thickness_defined_by_sigma_t	longitude latitude time	area: mean time: maximum	area: areacello			Maximum Ocean Mixed Layer Thickness Defined by Sigma T
Omon	mlotstmin	mon	ocean	real	m	ocean_mixed_layer_thickness_defined_by_sigma_t	longitude latitude time	area: mean time: minimum	area: areacello			Minimum Ocean Mixed Layer Thickness Defined by Sigma T
Omon	mlotstsq	mon	ocean	real	m2	square_of_ocean_mixed_layer_thickness_defined_by_sigma_t	longitude latitude time	area: mean where sea time: mean	area: areacello			Square of Ocean Mixed Layer Thickness Defined by Sigma T
Omon	msftbarot	mon	ocean	real	kg s-1	ocean_barotropic_mass_streamfunction	longitude latitude time	area: mean where sea time: mean	area: areacello			Ocean Barotropic Mass Streamfunction
Omon	msftmrho	mon	ocean	real	kg s-1	ocean_meridional_overturning_mass_streamfunction	latitude rho basin time	longitude: sum (comment: basin sum [along zig-zag grid path]) depth: sum time: mean				Ocean Meridional Overturning Mass Streamfunction
Omon	msftmrhompa	mon	ocean	real	kg s-1	ocean_meridional_overturning_mass_streamfunction_due_to_parameterized_mesoscale_eddy_advection	latitude rho basin time	longitude: sum (comment: basin sum [along zig-zag grid path]) depth: sum time: mean				Ocean Meridional Overturning Mass Streamfunction Due to Parameterized Mesoscale Advection
Omon	msftmz	mon	ocean	real	kg s-1	ocean_meridional_overturning_mass_streamfunction	latitude olevel basin time	longitude: sum (comment: basin sum [along zig-zag grid path]) depth: sum time: mean				Ocean Meridional Overturning Mass Streamfunction
Omon	msftmzmpa	mon	ocean	real	kg s-1	ocean_meridional_overturning_mass_streamfunction_due_to_parameterized_mesoscale_eddy_advection	latitude olevel basin time	longitude: sum (comment: basin sum [along zig-zag grid path]) depth: sum time: mean				Ocean Meridional Overturning Mass Streamfunction Due to Parameterized Mesoscale Advection
Omon	msftmzsmpa	mon	ocean	real	kg s-1	ocean_meridional_overturning_mass_streamfunction_due_to_parameterized_submesoscale_eddy_advection	latitude olevel basin time	longitude: sum (comment: basin sum [along zig-zag grid path]) depth: sum time: mean				Ocean Meridional Overturning Mass Streamfunction Due to Parameterized Submesoscale Advection
Omon	msftyrho	mon	ocean	real	kg s-1	ocean_y_overturning_mass_streamfunction	gridlatitude rho basin time	time: mean grid_longitude: mean				Ocean Y Overturning Mass Streamfunction
Omon	msftyrhompa	mon	ocean	real	kg s-1	ocean_y_overturning_mass_streamfunction_due_to_parameterized_mesoscale_eddy_advection	gridlatitude rho basin time	time: mean grid_longitude: mean				Ocean Y Overturning Mass Streamfunction Due to Parameterized Mesoscale Advection
Omon	msftyz	mon	ocean	real	kg s-1	ocean_y_overturning_mass_streamfunction	gridlatitude olevel basin time	time: mean grid_longitude: mean				Ocean Y Overturning Mass Streamfunction
Omon	msftyzmpa	mon	ocean	real	kg s-1	ocean_y_overturning_mass_streamfunction_due_to_parameterized_mesoscale_eddy_advection	gridlatitude olevel basin time	time: mean grid_longitude: mean				Ocean Y Overturning Mass Streamfunction Due to Parameterized Mesoscale Advection
Omon	msftyzsmpa	mon	ocean	real	kg s-1	ocean_meridional_overturning_mass_streamfunction_due_to_parameterized_submesoscale_eddy_advection	latitude olevel basin time	longitude: sum (comment: basin sum [along zig-zag grid path]) depth: sum time: mean				Ocean Y Overturning Mass Streamfunction Due to Parameterized Submesoscale Advection
Omon	nh4	mon	ocnBgchem	real	mol m-3	mole_concentration_of_ammonium_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Dissolved Ammonium Concentration
Omon	nh4os	mon	ocnBgchem	real	mol m-3	mole_concentration_of_ammonium_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Dissolved Ammonium Concentration
Omon	no3	mon	ocnBgchem	real	mol m-3	mole_concentration_of_nitrate_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Dissolved Nitrate Concentration
Omon	no3os	mon	ocnBgchem	real	mol m-3	mole_concentration_of_nitrate_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Dissolved Nitrate Concentration
Omon	o2	mon	ocnBgchem	real	mol m-3	mole_concentration_of_dissolved_molecular_oxygen_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Dissolved Oxygen Concentration
Omon	o2min	mon	ocnBgchem	real	mol m-3	mole_concentration_of_dissolved_molecular_oxygen_in_sea_water_at_shallowest_local_minimum_in_vertical_profile	longitude latitude time	area: mean where sea time: mean	area: areacello			Oxygen Minimum Concentration
Omon	o2os	mon	ocnBgchem	real	mol m-3	mole_concentration_of_dissolved_molecular_oxygen_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Dissolved Oxygen Concentration
Omon	o2sat	mon	ocnBgchem	real	mol m-3	mole_concentration_of_dissolved_molecular_oxygen_in_sea_water_at_saturation	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Dissolved Oxygen Concentration at Saturation
Omon	o2satos	mon	ocnBgchem	real	mol m-3	mole_concentration_of_dissolved_molecular_oxygen_in_sea_water_at_saturation	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Dissolved Oxygen Concentration at Saturation
Omon	obvfsq	mon	ocean	real	s-2	square_of_brunt_vaisala_frequency_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Square of Brunt Vaisala Frequency in Sea Water
Omon	ocfriver	mon	ocnBgchem	real	mol m-2 s-1	tendency_of_ocean_mole_content_of_organic_carbon_due_to_runoff_and_sediment_dissolution	longitude latitude time depth0m	area: mean where sea time: mean	area: areacello			Flux of Organic Carbon into Ocean Surface by Runoff
Omon	ohcanom	mon	ocean	real	J	northward_ocean_heat_transport	basin olevel time					Basin scale ocean heat content
Omon	pbo	mon	ocean	real	Pa	sea_water_pressure_at_sea_floor	longitude latitude time	area: mean where sea time: mean	area: areacello			Sea Water Pressure at Sea Floor
Omon	ph	mon	ocnBgchem	real	1	sea_water_ph_reported_on_total_scale	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			pH
Omon	phabio	mon	ocnBgchem	real	1	sea_water_ph_abiotic_analogue_reported_on_total_scale	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Abiotic pH
Omon	phabioos	mon	ocnBgchem	real	1	sea_water_ph_abiotic_analogue_reported_on_total_scale	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Abiotic pH
Omon	phnat	mon	ocnBgchem	real	1	sea_water_ph_natural_analogue_reported_on_total_scale	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Natural pH
Omon	phnatos	mon	ocnBgchem	real	1	sea_water_ph_natural_analogue_reported_on_total_scale	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Natural pH
Omon	phos	mon	ocnBgchem	real	1	sea_water_ph_reported_on_total_scale	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface pH
Omon	phyc	mon	ocnBgchem	real	mol m-3	mole_concentration_of_phytoplankton_expressed_as_carbon_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Phytoplankton Carbon Concentration
Omon	phycalc	mon	ocnBgchem	real	mol m-3	mole_concentration_of_calcareous_phytoplankton_expressed_as_carbon_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Mole Concentration of Calcareous Phytoplankton Expressed as Carbon in Sea Water
Omon	phycalcos	mon	ocnBgchem	real	mol m-3	mole_concentration_of_calcareous_phytoplankton_expressed_as_carbon_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Mole Concentration of Calcareous Phytoplankton Expressed as Carbon in Sea Water
Omon	phycos	mon	ocnBgchem	real	mol m-3	mole_concentration_of_phytoplankton_expressed_as_carbon_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Sea Surface Phytoplankton Carbon Concentration
Omon	phydiat	mon	ocnBgchem	real	mol m-3	mole_concentration_of_diatoms_expressed_as_carbon_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Mole Concentration of Diatoms Expressed as Carbon in Sea Water
Omon	phydiatos	mon	ocnBgchem	real	mol m-3	mole_concentration_of_diatoms_expressed_as_carbon_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Mole Concentration of Diatoms Expressed as Carbon in Sea Water
Omon	phydiaz	mon		real	mol m-3	mole_concentration_of_diazotrophs_expressed_as_carbon_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean				Mole Concentration of Diazotrophs Expressed as Carbon in Sea Water
Omon	phydiaz	mon	ocnBgchem	real	mol m-3	mole_concentration_of_diazotrophic_phytoplankton_expressed_as_carbon_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Mole Concentration of Diazotrophs Expressed as Carbon in Sea Water
Omon	phydiazos	mon		real	mol m-3	mole_concentration_of_diazotrophs_expressed_as_carbon_in_sea_water	longitude latitude time	area: mean where sea time: mean				Surface Mole Concentration of Diazotrophs Expressed as Carbon in Sea Water
Omon	phydiazos	mon	ocnBgchem	real	mol m-3	mole_concentration_of_diazotrophic_phytoplankton_expressed_as_carbon_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Mole Concentration of Diazotrophs Expressed as Carbon in Sea Water
Omon	phyfe	mon	ocnBgchem	real	mol m-3	mole_concentration_of_phytoplankton_expressed_as_iron_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Mole Concentration of Total Phytoplankton Expressed as Iron in Sea Water
Omon	phyfeos	mon	ocnBgchem	real	mol m-3	mole_concentration_of_phytoplankton_expressed_as_iron_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Mole Concentration of Total Phytoplankton Expressed as Iron in Sea Water
Omon	phymisc	mon	ocnBgchem	real	mol m-3	mole_concentration_of_miscellaneous_phytoplankton_expressed_as_carbon_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Mole Concentration of Miscellaneous Phytoplankton Expressed as Carbon in Sea Water
Omon	phymiscos	mon	ocnBgchem	real	mol m-3	mole_concentration_of_miscellaneous_phytoplankton_expressed_as_carbon_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Mole Concentration of Miscellaneous Phytoplankton Expressed as Carbon in Sea Water
Omon	phyn	mon	ocnBgchem	real	mol m-3	mole_concentration_of_phytoplankton_expressed_as_nitrogen_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Mole Concentration of Total Phytoplankton Expressed as Nitrogen in Sea Water
Omon	phynos	mon	ocnBgchem	real	mol m-3	mole_concentration_of_phytoplankton_expressed_as_nitrogen_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Mole Concentration of Phytoplankton Nitrogen in Sea Water
Omon	phyp	mon	ocnBgchem	real	mol m-3	mole_concentration_of_phytoplankton_expressed_as_phosphorus_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Mole Concentration of Total Phytoplankton Expressed as Phosphorus in Sea Water
Omon	phypico	mon	ocnBgchem	real	mol m-3	mole_concentration_of_picophytoplankton_expressed_as_carbon_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Mole Concentration of Picophytoplankton Expressed as Carbon in Sea Water
Omon	phypicoos	mon	ocnBgchem	real	mol m-3	mole_concentration_of_picophytoplankton_expressed_as_carbon_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Mole Concentration of Picophytoplankton Expressed as Carbon in Sea Water
Omon	phypos	mon	ocnBgchem	real	mol m-3	mole_concentration_of_phytoplankton_expressed_as_phosphorus_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Mole Concentration of Total Phytoplankton Expressed as Phosphorus in Sea Water
Omon	physi	mon	ocnBgchem	real	mol m-3	mole_concentration_of_phytoplankton_expressed_as_silicon_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Mole Concentration of Total Phytoplankton Expressed as Silicon in Sea Water
Omon	physios	mon	ocnBgchem	real	mol m-3	mole_concentration_of_phytoplankton_expressed_as_silicon_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Mole Concentration of Total Phytoplankton Expressed as Silicon in Sea Water
Omon	po4	mon	ocnBgchem	real	mol m-3	mole_concentration_of_dissolved_inorganic_phosphorus_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Total Dissolved Inorganic Phosphorus Concentration
Omon	po4os	mon	ocnBgchem	real	mol m-3	mole_concentration_of_dissolved_inorganic_phosphorus_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Total Dissolved Inorganic Phosphorus Concentration
Omon	pon	mon	ocnBgchem	real	mol m-3	mole_concentration_of_particulate_organic_matter_expressed_as_nitrogen_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Mole Concentration of Particulate Organic Matter Expressed as Nitrogen in Sea Water
Omon	ponos	mon	ocnBgchem	real	mol m-3	mole_concentration_of_particulate_organic_matter_expressed_as_nitrogen_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Mole Concentration of Particulate Organic Matter Expressed as Nitrogen in Sea Water
Omon	pop	mon	ocnBgchem	real	mol m-3	mole_concentration_of_particulate_organic_matter_expressed_as_phosphorus_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Mole Concentration of Particulate Organic Matter Expressed as Phosphorus in Sea Water
Omon	popos	mon	ocnBgchem	real	mol m-3	mole_concentration_of_particulate_organic_matter_expressed_as_phosphorus_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Mole Concentration of Particulate Organic Matter Expressed as Phosphorus in Sea Water
Omon	pp	mon	ocnBgchem	real	mol m-3 s-1	tendency_of_mole_concentration_of_particulate_organic_matter_expressed_as_carbon_in_sea_water_due_to_net_primary_production	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Primary Carbon Production by Phytoplankton
Omon	ppos	mon	ocnBgchem	real	mol m-3 s-1	tendency_of_mole_concentration_of_particulate_organic_matter_expressed_as_carbon_in_sea_water_due_to_net_primary_production	longitude latitude time depth0m	area: mean where sea time: mean	area: areacello			Primary Carbon Production by Phytoplankton
Omon	prra	mon	atmos	real	kg m-2 s-1	rainfall_flux	longitude latitude time	area: mean where ice_free_sea over sea time: mean	area: areacello			Rainfall Flux where Ice Free Ocean over Sea
Omon	prsn	mon	atmos	real	kg m-2 s-1	snowfall_flux	longitude latitude time	area: mean where ice_free_sea over sea time: mean	area: areacello			Snowfall Flux where Ice Free Ocean over Sea
Omon	pso	mon	ocean	real	Pa	sea_water_pressure_at_sea_water_surface	longitude latitude time	area: mean where sea time: mean	area: areacello			Sea Water Pressure at Sea Water Surface
Omon	rlntds	mon	ocean	real	W m-2	surface_net_downward_longwave_flux	longitude latitude time	area: mean where ice_free_sea over sea time: mean	area: areacello	down		Surface Net Downward Longwave Radiation
Omon	rsdo	mon	ocean	real	W m-2	downwelling_shortwave_flux_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello	down		Downwelling Shortwave Radiation in Sea Water
Omon	rsntds	mon	ocean	real	W m-2	net_downward_shortwave_flux_at_sea_water_surface	longitude latitude time	area: mean where sea time: mean	area: areacello	down		Net Downward Shortwave Radiation at Sea Water Surface
Omon	sf6	mon	ocean	real	mol m-3	mole_concentration_of_sulfur_hexafluoride_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Mole Concentration of SF6 in Sea Water
Omon	sfdsi	mon	ocean seaIce	real	kg m-2 s-1	downward_sea_ice_basal_salt_flux	longitude latitude time	area: mean where sea time: mean	area: areacello	down		Downward Sea Ice Basal Salt Flux
Omon	sfriver	mon	ocean	real	kg m-2 s-1	salt_flux_into_sea_water_from_rivers	longitude latitude time	area: mean where sea time: mean	area: areacello			Salt Flux into Sea Water from Rivers
Omon	si	mon	ocnBgchem	real	mol m-3	mole_concentration_of_dissolved_inorganic_silicon_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Total Dissolved Inorganic Silicon Concentration
Omon	sios	mon	ocnBgchem	real	mol m-3	mole_concentration_of_dissolved_inorganic_silicon_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Total Dissolved Inorganic Silicon Concentration
Omon	sltovgyre	mon	ocean	real	kg s-1	northward_ocean_salt_transport_due_to_gyre	latitude basin time	longitude: sum (comment: basin sum [along zig-zag grid path]) depth: sum time: mean				Northward Ocean Salt Transport Due to Gyre
Omon	sltovovrt	mon	ocean	real	kg s-1	northward_ocean_salt_transport_due_to_overturning	latitude basin time	longitude: sum (comment: basin sum [along zig-zag grid path]) depth: sum time: mean				Northward Ocean Salt Transport Due to Overturning
Omon	so	mon	ocean	real	0.001	sea_water_salinity	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Sea Water Salinity
Omon	sob	mon	ocean	real	0.001	sea_water_salinity_at_sea_floor	longitude latitude time	area: mean where sea time: mean	area: areacello			Sea Water Salinity at Sea Floor
Omon	soga	mon	ocean	real	0.001	sea_water_salinity	time	area: mean where sea time: mean				Global Mean Sea Water Salinity
Omon	sos	mon	ocean	real	0.001	sea_surface_salinity	longitude latitude time	area: mean where sea time: mean	area: areacello			Sea Surface Salinity
Omon	sosga	mon	ocean	real	0.001	sea_surface_salinity	time	area: mean where sea time: mean				Global Average Sea Surface Salinity
Omon	sossq	mon	ocean	real	1e-06	square_of_sea_surface_salinity	longitude latitude time	area: mean where sea time: mean	area: areacello			Square of Sea Surface Salinity
Omon	spco2	mon	ocnBgchem	real	Pa	surface_partial_pressure_of_carbon_dioxide_in_sea_water	longitude latitude time depth0m	area: mean where sea time: mean	area: areacello			Surface Aqueous Partial Pressure of CO2
Omon	spco2abio	mon	ocnBgchem	real	Pa	surface_carbon_dioxide_abiotic_analogue_partial_pressure_difference_between_sea_water_and_air	longitude latitude time depth0m	area: mean where sea time: mean	area: areacello			Abiotic Surface Aqueous Partial Pressure of CO2
Omon	spco2nat	mon	ocnBgchem	real	Pa	surface_carbon_dioxide_natural_analogue_partial_pressure_difference_between_sea_water_and_air	longitude latitude time depth0m	area: mean where sea time: mean	area: areacello			Natural Surface Aqueous Partial Pressure of CO2
Omon	talk	mon	ocnBgchem	real	mol m-3	sea_water_alkalinity_expressed_as_mole_equivalent	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Total Alkalinity
Omon	talknat	mon	ocnBgchem	real	mol m-3	sea_water_alkalinity_natural_analogue_expressed_as_mole_equivalent	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Natural Total Alkalinity
Omon	talknatos	mon	ocnBgchem	real	mol m-3	sea_water_alkalinity_natural_analogue_expressed_as_mole_equivalent	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Natural Total Alkalinity
Omon	talkos	mon	ocnBgchem	real	mol m-3	sea_water_alkalinity_expressed_as_mole_equivalent	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Total Alkalinity
Omon	tauucorr	mon	ocean	real	N m-2	downward_x_stress_correction_at_sea_water_surface	longitude latitude time	time: mean		down		Surface Downward X Stress Correction
Omon	tauuo	mon	ocean	real	N m-2	downward_x_stress_at_sea_water_surface	longitude latitude time	time: mean		down		Sea Water Surface Downward X Stress
Omon	tauvcorr	mon	ocean	real	N m-2	downward_y_stress_correction_at_sea_water_surface	longitude latitude time	time: mean		down		Surface Downward Y Stress Correction
Omon	tauvo	mon	ocean	real	N m-2	downward_y_stress_at_sea_water_surface	longitude latitude time	time: mean		down		Sea Water Surface Downward Y Stress
Omon	thetao	mon	ocean	real	degC	sea_water_potential_temperature	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Sea Water Potential Temperature
Omon	thetaoga	mon	ocean	real	degC	sea_water_potential_temperature	time	area: mean where sea time: mean				Global Average Sea Water Potential Temperature
Omon	thkcello	mon	ocean	real	m	cell_thickness	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Ocean Model Cell Thickness
Omon	tob	mon	ocean	real	degC	sea_water_potential_temperature_at_sea_floor	longitude latitude time	area: mean where sea time: mean	area: areacello			Sea Water Potential Temperature at Sea Floor
Omon	tos	mon	ocean	real	degC	sea_surface_temperature	longitude latitude time	area: mean where sea time: mean	area: areacello			Sea Surface Temperature
Omon	tosanom	mon	ocean	real	degC	sea_surface_temperature	longitude latitude time	area: mean where sea time: mean	area: areacello			Sea Surface Temperature Anomaly
Omon	tosga	mon	ocean	real	degC	sea_surface_temperature	time	area: mean where sea time: mean				Global Average Sea Surface Temperature
Omon	tossq	mon	ocean	real	degC2	square_of_sea_surface_temperature	longitude latitude time	area: mean where sea time: mean	area: areacello			Square of Sea Surface Temperature
Omon	umo	mon	ocean	real	kg s-1	ocean_mass_x_transport	longitude latitude olevel time	time: mean				Ocean Mass X Transport
Omon	uo	mon	ocean	real	m s-1	sea_water_x_velocity	longitude latitude olevel time	time: mean				Sea Water X Velocity
Omon	vmo	mon	ocean	real	kg s-1	ocean_mass_y_transport	longitude latitude olevel time	time: mean				Ocean Mass Y Transport
Omon	vo	mon	ocean	real	m s-1	sea_water_y_velocity	longitude latitude olevel time	time: mean				Sea Water Y Velocity
Omon	volcello	mon	ocean	real	m3	ocean_volume	longitude latitude olevel time	area: sum where sea time: mean	area: areacello volume: volcello			Ocean Grid-Cell Volume
Omon	volo	mon	ocean	real	m3	sea_water_volume	time	area: sum where sea time: mean				Sea Water Volume
Omon	vsf	mon	ocean	real	kg m-2 s-1	virtual_salt_flux_into_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Virtual Salt Flux into Sea Water
Omon	vsfcorr	mon	ocean	real	kg m-2 s-1	virtual_salt_flux_correction	longitude latitude time	area: mean where sea time: mean	area: areacello			Virtual Salt Flux Correction
Omon	vsfevap	mon	ocean	real	kg m-2 s-1	virtual_salt_flux_into_sea_water_due_to_evaporation	longitude latitude time	area: mean where sea time: mean	area: areacello			Virtual Salt Flux into Sea Water Due to Evaporation
Omon	vsfpr	mon	ocean	real	kg m-2 s-1	virtual_salt_flux_into_sea_water_due_to_rainfall	longitude latitude time	area: mean where sea time: mean	area: areacello			Virtual Salt Flux into Sea Water Due to Rainfall
Omon	vsfriver	mon	ocean	real	kg m-2 s-1	virtual_salt_flux_into_sea_water_from_rivers	longitude latitude time	area: mean where sea time: mean	area: areacello			Virtual Salt Flux into Sea Water from Rivers
Omon	vsfsit	mon	ocean seaIce	real	kg m-2 s-1	virtual_salt_flux_into_sea_water_due_to_sea_ice_thermodynamics	longitude latitude time	area: mean where sea time: mean	area: areacello			Virtual Salt Flux into Sea Water Due to Sea Ice Thermodynamics
Omon	wfcorr	mon	ocean	real	kg m-2 s-1	water_flux_correction	longitude latitude time	area: mean where sea time: mean	area: areacello	down		Water Flux Correction
Omon	wfo	mon	ocean	real	kg m-2 s-1	water_flux_into_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Water Flux into Sea Water
Omon	wfonocorr	mon	ocean	real	kg m-2 s-1	water_flux_into_sea_water_without_flux_correction	longitude latitude time	area: mean where sea time: mean	area: areacello			Water Flux into Sea Water Without Flux Correction
Omon	wmo	mon	ocean	real	kg s-1	upward_ocean_mass_transport	longitude latitude olevel time	area: sum where sea time: mean	area: areacello volume: volcello			Upward Ocean Mass Transport
Omon	wo	mon	ocean	real	m s-1	upward_sea_water_velocity	longitude latitude olevel time	time: mean				Sea Water Vertical Velocity
Omon	zfullo	mon	ocean	real	m	depth_below_geoid	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Depth Below Geoid of Ocean Layer
Omon	zhalfo	mon	ocean	real	m	depth_below_geoid	longitude latitude olevhalf time	area: mean where sea time: mean	area: areacello			Depth Below Geoid of Interfaces Between Ocean Layers
Omon	zmeso	mon	ocnBgchem	real	mol m-3	mole_concentration_of_mesozooplankton_expressed_as_carbon_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Mole Concentration of Mesozooplankton Expressed as Carbon in Sea Water
Omon	zmesoos	mon	ocnBgchem	real	mol m-3	mole_concentration_of_mesozooplankton_expressed_as_carbon_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Mole Concentration of Mesozooplankton Expressed as Carbon in Sea Water
Omon	zmicro	mon	ocnBgchem	real	mol m-3	mole_concentration_of_microzooplankton_expressed_as_carbon_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Mole Concentration of Microzooplankton Expressed as Carbon in Sea Water
Omon	zmicroos	mon	ocnBgchem	real	mol m-3	mole_concentration_of_microzooplankton_expressed_as_carbon_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Mole Concentration of Microzooplankton Expressed as Carbon in Sea Water
Omon	zmisc	mon	ocnBgchem	real	mol m-3	mole_concentration_of_miscellaneous_zooplankton_expressed_as_carbon_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Mole Concentration of Other Zooplankton Expressed as Carbon in Sea Water
Omon	zmiscos	mon	ocnBgchem	real	mol m-3	mole_concentration_of_miscellaneous_zooplankton_expressed_as_carbon_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Mole Concentration of Other Zooplankton Expressed as Carbon in Sea Water
Omon	zo2min	mon	ocnBgchem	real	m	depth_at_shallowest_local_minimum_in_vertical_profile_of_mole_concentration_of_dissolved_molecular_oxygen_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Depth of Oxygen Minimum Concentration
Omon	zooc	mon	ocnBgchem	real	mol m-3	mole_concentration_of_zooplankton_expressed_as_carbon_in_sea_water	longitude latitude olevel time	area: mean where sea time: mean	area: areacello volume: volcello			Zooplankton Carbon Concentration
Omon	zoocos	mon	ocnBgchem	real	mol m-3	mole_concentration_of_zooplankton_expressed_as_carbon_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Surface Zooplankton Carbon Concentration
Omon	zos	mon	ocean	real	m	sea_surface_height_above_geoid	longitude latitude time	area: mean where sea time: mean	area: areacello			Sea Surface Height Above Geoid
Omon	zossq	mon	ocean	real	m2	square_of_sea_surface_height_above_geoid	longitude latitude time	area: mean where sea time: mean	area: areacello			Square of Sea Surface Height Above Geoid
Omon	zostoga	mon	ocean	real	m	global_average_thermosteric_sea_level_change	time	area: mean where sea time: mean				Global Average Thermosteric Sea Level Change
Omon	zsatarag	mon	ocnBgchem	real	m	minimum_depth_of_aragonite_undersaturation_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Aragonite Saturation Depth
Omon	zsatcalc	mon	ocnBgchem	real	m	minimum_depth_of_calcite_undersaturation_in_sea_water	longitude latitude time	area: mean where sea time: mean	area: areacello			Calcite Saturation Depth
SIday	siconc	day	seaIce	real	%	sea_ice_area_fraction	longitude latitude time typesi	area: mean where sea time: mean	area: areacello			Sea-Ice Area Percentage (Ocean Grid)
SIday	siconca	day	seaIce	real	%	sea_ice_area_fraction	longitude latitude time typesi	area: time: mean	area: areacella			Sea-Ice Area Percentage (Atmospheric Grid)
SIday	sisnthick	day	seaIce	real	m	surface_snow_thickness	longitude latitude time	area: mean where snow over sea_ice area: time: mean where sea_ice	area: areacello			Snow Thickness
SIday	sispeed	day	seaIce	real	m s-1	sea_ice_speed	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)	area: areacello			Sea-Ice Speed
SIday	sitemptop	day	seaIce	real	K	sea_ice_surface_temperature	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)	area: areacello			Surface Temperature of Sea Ice
SIday	sithick	day	seaIce ocean	real	m	sea_ice_thickness	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)	area: areacello			Sea Ice Thickness
SIday	sitimefrac	day	seaIce	real	1	fraction_of_time_with_sea_ice_area_fraction_above_threshold	longitude latitude time	area: mean where sea time: mean	area: areacello			Fraction of Time Steps with Sea Ice
SIday	siu	day	seaIce	real	m s-1	sea_ice_x_velocity	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)				X-Component of Sea-Ice Velocity
SIday	siv	day	seaIce	real	m s-1	sea_ice_y_velocity	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)				Y-Component of Sea-Ice Velocity
SImon	sfdsi	mon	seaIce	real	kg m-2 s-1	downward_sea_ice_basal_salt_flux	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)	area: areacello	down		Downward Sea Ice Basal Salt Flux
SImon	siage	mon	seaIce	real	s	age_of_sea_ice	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)	area: areacello			Age of Sea Ice
SImon	siareaacrossline	mon	seaIce	real	m2 s-1	sea_ice_area_transport_across_line	siline time	time: mean				Sea-Ice Area Flux Through Straits
SImon	siarean	mon	seaIce	real	1e6 km2	sea_ice_area	time	area: time: mean				Sea-Ice Area North
SImon	siareas	mon	seaIce	real	1e6 km2	sea_ice_area	time	area: time: mean				Sea-Ice Area South
SImon	sicompstren	mon	seaIce	real	N m-1	compressive_strength_of_sea_ice	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)	area: areacello			Compressive Sea Ice Strength
SImon	siconc	mon	seaIce	real	%	sea_ice_area_fraction	longitude latitude time typesi	area: mean where sea time: mean	area: areacello			Sea-Ice Area Percentage (Ocean Grid)
SImon	siconca	mon	seaIce	real	%	sea_ice_area_fraction	longitude latitude time typesi	area: time: mean	area: areacella			Sea-Ice Area Percentage (Atmospheric Grid)
SImon	sidconcdyn	mon	seaIce	real	s-1	tendency_of_sea_ice_area_fraction_due_to_dynamics	longitude latitude time	area: mean where sea time: mean	area: areacello			Sea-Ice Area Percentage Tendency Due to Dynamics
SImon	sidconcth	mon	seaIce	real	s-1	tendency_of_sea_ice_area_fraction_due_to_thermodynamics	longitude latitude time	area: mean where sea time: mean	area: areacello			Sea-Ice Area Percentage Tendency Due to Thermodynamics
SImon	sidivvel	monPt	seaIce	real	s-1	divergence_of_sea_ice_velocity	longitude latitude time1	area: mean where sea_ice (comment: mask=siconc) time: point	area: areacello			Divergence of the Sea-Ice Velocity Field
SImon	sidmassdyn	mon	seaIce	real	kg m-2 s-1	tendency_of_sea_ice_amount_due_to_sea_ice_dynamics	longitude latitude time	area: mean where sea time: mean	area: areacello			Sea-Ice Mass Change from Dynamics
SImon	sidmassevapsubl	mon	seaIce	real	kg m-2 s-1	water_evapotranspiration_flux	longitude latitude time	area: mean where sea time: mean	area: areacello	up		Sea-Ice Mass Change Through Evaporation and Sublimation
SImon	sidmassgrowthbot	mon	seaIce	real	kg m-2 s-1	tendency_of_sea_ice_amount_due_to_congelation_ice_accumulation	longitude latitude time	area: mean where sea time: mean	area: areacello			Sea-Ice Mass Change Through Basal Growth
SImon	sidmassgrowthwat	mon	seaIce	real	kg m-2 s-1	tendency_of_sea_ice_amount_due_to_frazil_ice_accumulation_in_leads	longitude latitude time	area: mean where sea time: mean	area: areacello			Sea-Ice Mass Change Through Growth in Supercooled Open Water (Frazil)
SImon	sidmasslat	mon	seaIce	real	kg m-2 s-1	tendency_of_sea_ice_amount_due_to_lateral_melting	longitude latitude time	area: mean where sea time: mean	area: areacello			Lateral Sea Ice Melt Rate
SImon	sidmassmeltbot	mon	seaIce	real	kg m-2 s-1	tendency_of_sea_ice_amount_due_to_basal_melting	longitude latitude time	area: mean where sea time: mean	area: areacello			Sea-Ice Mass Change Through Bottom Melting
SImon	sidmassmelttop	mon	seaIce	real	kg m-2 s-1	tendency_of_sea_ice_amount_due_to_surface_melting	longitude latitude time	area: mean where sea time: mean	area: areacello			Sea-Ice Mass Change Through Surface Melting
SImon	sidmasssi	mon	seaIce	real	kg m-2 s-1	tendency_of_sea_ice_amount_due_to_conversion_of_snow_to_sea_ice	longitude latitude time	area: mean where sea time: mean	area: areacello			Sea-Ice Mass Change Through Snow-to-Ice Conversion
SImon	sidmassth	mon	seaIce	real	kg m-2 s-1	tendency_of_sea_ice_amount_due_to_sea_ice_thermodynamics	longitude latitude time	area: mean where sea time: mean	area: areacello			Sea-Ice Mass Change from Thermodynamics
SImon	sidmasstranx	mon	seaIce	real	kg s-1	sea_ice_x_transport	longitude latitude time	time: mean				X-Component of Sea-Ice Mass Transport
SImon	sidmasstrany	mon	seaIce	real	kg s-1	sea_ice_y_transport	longitude latitude time	time: mean				Y-Component of Sea-Ice Mass Transport
SImon	sidragbot	mon	seaIce	real	1	sea_ice_basal_drag_coefficient_for_momentum_in_sea_water	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)	area: areacello			Ocean Drag Coefficient
SImon	sidragtop	mon	seaIce	real	1	surface_drag_coefficient_for_momentum_in_air	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)	area: areacello			Atmospheric Drag Coefficient
SImon	siextentn	mon	seaIce	real	1e6 km2	sea_ice_extent	time	area: time: mean				Sea-Ice Extent North
SImon	siextents	mon	seaIce	real	1e6 km2	sea_ice_extent	time	area: time: mean				Sea-Ice Extent South
SImon	sifb	mon	seaIce	real	m	sea_ice_freeboard	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)	area: areacello			Sea-Ice Freeboard
SImon	siflcondbot	mon	seaIce	real	W m-2	basal_downward_heat_flux_in_sea_ice	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)	area: areacello	down		Net Conductive Heat Fluxes in Ice at the Bottom
SImon	siflcondtop	mon	seaIce	real	W m-2	surface_downward_sensible_heat_flux	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)	area: areacello	down		Net Conductive Heat Flux in Ice at the Surface
SImon	siflfwbot	mon	seaIce	real	kg m-2 s-1	water_flux_into_sea_water_due_to_sea_ice_thermodynamics	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)	area: areacello			Freshwater Flux from Sea Ice
SImon	siflfwdrain	mon	seaIce	real	kg m-2 s-1	water_flux_into_sea_water_due_to_surface_drainage	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)	area: areacello			Freshwater Flux from Sea-Ice Surface
SImon	sifllatstop	mon	seaIce	real	W m-2	surface_upward_latent_heat_flux	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconca)	area: areacella	up		Net Latent Heat Flux over Sea Ice
SImon	sifllwdtop	mon	seaIce	real	W m-2	surface_downwelling_longwave_flux_in_air	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconca)	area: areacella	down		Downwelling Longwave Flux over Sea Ice
SImon	sifllwutop	mon	seaIce	real	W m-2	surface_upwelling_longwave_flux_in_air	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconca)	area: areacella	up		Upwelling Longwave Flux over Sea Ice
SImon	siflsenstop	mon	seaIce	real	W m-2	surface_upward_sensible_heat_flux	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconca)	area: areacella	up		Net Upward Sensible Heat Flux over Sea Ice
SImon	siflsensupbot	mon	seaIce	real	W m-2	upward_sea_ice_basal_heat_flux	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)	area: areacello	up		Net Upward Sensible Heat Flux Under Sea Ice
SImon	siflswdbot	mon	seaIce	real	W m-2	downwelling_shortwave_flux_in_sea_water_at_sea_ice_base	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)	area: areacello	down		Downwelling Shortwave Flux Under Sea Ice
SImon	siflswdtop	mon	seaIce	real	W m-2	surface_downwelling_shortwave_flux_in_air	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconca)	area: areacella	down		Downwelling Shortwave Flux over Sea Ice
SImon	siflswutop	mon	seaIce	real	W m-2	surface_upwelling_shortwave_flux_in_air	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconca)	area: areacella	up		Upwelling Shortwave Flux over Sea Ice
SImon	siforcecoriolx	mon	seaIce	real	N m-2	sea_ice_x_force_per_unit_area_due_to_coriolis_effect	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)				Coriolis Force Term in Force Balance (X-Component)
SImon	siforcecorioly	mon	seaIce	real	N m-2	sea_ice_y_force_per_unit_area_due_to_coriolis_effect	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)				Coriolis Force Term in Force Balance (Y-Component)
SImon	siforceintstrx	mon	seaIce	real	N m-2	sea_ice_x_internal_stress	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)				Internal Stress Term in Force Balance (X-Component)
SImon	siforceintstry	mon	seaIce	real	N m-2	sea_ice_y_internal_stress	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)				Internal Stress Term in Force Balance (Y-Component)
SImon	siforcetiltx	mon	seaIce	real	N m-2	sea_ice_x_force_per_unit_area_due_to_sea_surface_tilt	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)				Sea-Surface Tilt Term in Force Balance (X-Component)
SImon	siforcetilty	mon	seaIce	real	N m-2	sea_ice_y_force_per_unit_area_due_to_sea_surface_tilt	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)				Sea-Surface Tilt Term in Force Balance (Y-Component)
SImon	sihc	mon	seaIce	real	J m-2	sea_ice_temperature_expressed_as_heat_content	longitude latitude time	area: mean where sea time: mean	area: areacello			Sea-Ice Heat Content per Unit Area
SImon	siitdconc	mon	seaIce	real	%	sea_ice_area_fraction	longitude latitude iceband time	area: time: mean where sea_ice (comment: mask=siconc)	area: areacello			Sea-Ice Area Percentages in Thickness Categories
SImon	siitdsnconc	mon	seaIce	real	%	surface_snow_area_fraction	longitude latitude iceband time	area: time: mean where sea_ice (comment: mask=siitdconc)	area: areacello			Snow Area Percentages in Ice Thickness Categories
SImon	siitdsnthick	mon	seaIce	real	m	surface_snow_thickness	longitude latitude iceband time	area: time: mean where sea_ice (comment: mask=siitdconc)	area: areacello			Snow Thickness in Ice Thickness Categories
SImon	siitdthick	mon	seaIce	real	m	sea_ice_thickness	longitude latitude iceband time	area: time: mean where sea_ice (comment: mask=siitdconc)	area: areacello			Sea-Ice Thickness in Thickness Categories
SImon	simass	mon	seaIce	real	kg m-2	sea_ice_amount	longitude latitude time	area: mean where sea time: mean	area: areacello			Sea-Ice Mass per Area
SImon	simassacrossline	mon	seaIce	real	kg s-1	sea_ice_transport_across_line	siline time	time: mean				Sea Mass Area Flux Through Straits
SImon	simpconc	mon	seaIce	real	%	area_fraction	longitude latitude time typemp	area: time: mean where sea_ice (comment: mask=siconc)	area: areacello			Percentage Cover of Sea Ice by Meltpond
SImon	simpmass	mon	seaIce	real	m	sea_ice_melt_pond_thickness	longitude latitude time	area: time: mean where sea_ice_melt_pond (comment: mask=simpconc)	area: areacello			Meltpond Mass per Unit Area (as Depth)
SImon	simprefrozen	mon	seaIce	real	m	thickness_of_ice_on_sea_ice_melt_pond	longitude latitude time	area: time: mean where sea_ice_melt_pond (comment: mask=simpconc)	area: areacello			Thickness of Refrozen Ice on Melt Pond
SImon	sipr	mon	seaIce	real	kg m-2 s-1	rainfall_flux	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)	area: areacello			Rainfall Rate over Sea Ice
SImon	sirdgconc	mon	seaIce	real	1	area_fraction	longitude latitude time typesirdg	area: time: mean where sea_ice (comment: mask=siconc)	area: areacello			Percentage Cover of Sea Ice by Ridging
SImon	sirdgthick	mon	seaIce	real	m	sea_ice_thickness	longitude latitude time	area: time: mean where sea_ice_ridges (comment: mask=sirdgconc)	area: areacello			Ridged Ice Thickness
SImon	sisali	mon	seaIce	real	0.001	sea_ice_salinity	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)	area: areacello			Sea Ice Salinity
SImon	sisaltmass	mon	seaIce	real	kg m-2	sea_ice_mass_content_of_salt	longitude latitude time	area: mean where sea time: mean	area: areacello			Mass of Salt in Sea Ice per Area
SImon	sishevel	monPt	seaIce	real	s-1	maximum_over_coordinate_rotation_of_sea_ice_horizontal_shear_strain_rate	longitude latitude time1	area: mean where sea_ice (comment: mask=siconc) time: point	area: areacello			Maximum Shear of Sea-Ice Velocity Field
SImon	sisnconc	mon	seaIce	real	%	surface_snow_area_fraction	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)	area: areacello			Snow Area Percentage
SImon	sisnhc	mon	seaIce	real	J m-2	thermal_energy_content_of_surface_snow	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)	area: areacello			Snow Heat Content per Unit Area
SImon	sisnmass	mon	seaIce	real	kg m-2	liquid_water_content_of_surface_snow	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)	area: areacello			Snow Mass per Area
SImon	sisnthick	mon	seaIce	real	m	surface_snow_thickness	longitude latitude time	area: mean where snow over sea_ice area: time: mean where sea_ice	area: areacello			Snow Thickness
SImon	sispeed	mon	seaIce	real	m s-1	sea_ice_speed	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)	area: areacello			Sea-Ice Speed
SImon	sistremax	monPt	seaIce	real	N m-1	maximum_over_coordinate_rotation_of_sea_ice_horizontal_shear_stress	longitude latitude time1	area: mean where sea_ice (comment: mask=siconc) time: point	area: areacello			Maximum Shear Stress in Sea Ice
SImon	sistresave	monPt	seaIce	real	N m-1	sea_ice_average_normal_horizontal_stress	longitude latitude time1	area: mean where sea_ice (comment: mask=siconc) time: point	area: areacello			Average Normal Stress in Sea Ice
SImon	sistrxdtop	mon	seaIce	real	N m-2	surface_downward_x_stress	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)		down		X-Component of Atmospheric Stress on Sea Ice
SImon	sistrxubot	mon	seaIce	real	N m-2	upward_x_stress_at_sea_ice_base	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)	area: areacello	up		X-Component of Ocean Stress on Sea Ice
SImon	sistrydtop	mon	seaIce	real	N m-2	surface_downward_y_stress	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)		down		Y-Component of Atmospheric Stress on Sea Ice
SImon	sistryubot	mon	seaIce	real	N m-2	upward_y_stress_at_sea_ice_base	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)	area: areacello	up		Y-Component of Ocean Stress on Sea Ice
SImon	sitempbot	mon	seaIce	real	K	sea_ice_basal_temperature	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)	area: areacello			Temperature at Ice-Ocean Interface
SImon	sitempsnic	mon	seaIce	real	K	sea_ice_surface_temperature	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)	area: areacello			Temperature at Snow-Ice Interface
SImon	sitemptop	mon	seaIce	real	K	sea_ice_surface_temperature	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)	area: areacello			Surface Temperature of Sea Ice
SImon	sithick	mon	seaIce ocean	real	m	sea_ice_thickness	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)	area: areacello			Sea Ice Thickness
SImon	sitimefrac	mon	seaIce	real	1	fraction_of_time_with_sea_ice_area_fraction_above_threshold	longitude latitude time	area: mean where sea time: mean	area: areacello			Fraction of Time Steps with Sea Ice
SImon	siu	mon	seaIce	real	m s-1	sea_ice_x_velocity	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)				X-Component of Sea-Ice Velocity
SImon	siv	mon	seaIce	real	m s-1	sea_ice_y_velocity	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)				Y-Component of Sea-Ice Velocity
SImon	sivol	mon	seaIce	real	m	sea_ice_thickness	longitude latitude time	area: mean where sea time: mean	area: areacello			Sea-Ice Volume per Area
SImon	sivoln	mon	seaIce	real	1e3 km3	sea_ice_volume	time	area: time: mean				Sea-Ice Volume North
SImon	sivols	mon	seaIce	real	1e3 km3	sea_ice_volume	time	area: time: mean				Sea-Ice Volume South
SImon	sndmassdyn	mon	seaIce	real	kg m-2 s-1	tendency_of_surface_snow_amount_due_to_sea_ice_dynamics	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)	area: areacello			Snow Mass Rate of Change Through Advection by Sea-Ice Dynamics
SImon	sndmassmelt	mon	seaIce	real	kg m-2 s-1	surface_snow_melt_flux	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)	area: areacello			Snow Mass Rate of Change Through Melt
SImon	sndmasssi	mon	seaIce	real	kg m-2 s-1	tendency_of_surface_snow_amount_due_to_conversion_of_snow_to_sea_ice	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)	area: areacello			Snow Mass Rate of Change Through Snow-to-Ice Conversion
SImon	sndmasssnf	mon	seaIce	real	kg m-2 s-1	snowfall_flux	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)	area: areacello			Snow Mass Change Through Snow Fall
SImon	sndmasssubl	mon	seaIce	real	kg m-2 s-1	tendency_of_atmosphere_mass_content_of_water_vapor_due_to_sublimation_of_surface_snow_and_ice	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)	area: areacello			Snow Mass Rate of Change Through Evaporation or Sublimation
SImon	sndmasswindrif	mon	seaIce	real	kg m-2 s-1	tendency_of_surface_snow_amount_due_to_drifting_into_sea	longitude latitude time	area: time: mean where sea_ice (comment: mask=siconc)	area: areacello			Snow Mass Rate of Change Through Wind Drift of Snow
SImon	snmassacrossline	mon	seaIce	real	kg s-1	snow_transport_across_line_due_to_sea_ice_dynamics	siline time	time: mean				Snow Mass Flux Through Straits
fx	areacella	fx	atmos land	real	m2	cell_area	longitude latitude	area: sum				Grid-Cell Area for Atmospheric Grid Variables
fx	areacellr	fx	land	real	m2	cell_area	longitude latitude	area: sum				Grid-Cell Area for River Model Variables
fx	mrsofc	fx	land	real	kg m-2	soil_moisture_content_at_field_capacity	longitude latitude	area: mean where land	area: areacella			Capacity of Soil to Store Water (Field Capacity)
fx	orog	fx	land	real	m	surface_altitude	longitude latitude	area: mean	area: areacella			Surface Altitude
fx	rootd	fx	land	real	m	root_depth	longitude latitude	area: mean	area: areacella			Maximum Root Depth
fx	sftgif	fx	land	real	%	land_ice_area_fraction	longitude latitude	area: mean	area: areacella			Land Ice Area Percentage
fx	sftlf	fx	atmos	real	%	land_area_fraction	longitude latitude	area: mean	area: areacella			Percentage of the Grid Cell Occupied by Land (Including Lakes)
fx	zfull	fx	atmos	real	m	height_above_reference_ellipsoid	longitude latitude alevel	area: mean	area: areacella			Altitude of Model Full-Levels`;
