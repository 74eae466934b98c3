// Written by scripts/vocabulary.ts.
export const source = "the obs4MIPs CMOR tables, ODS-2.6.1 and 2.1.0";

export const rows = `axis_entry	name	axis	type	units	standard_name	positive	direction	bounds	climatology	valid_min	valid_max	value	requested
basin	basin		character		region			no
depth0m	depth	Z	double	m	depth	down	increasing	no		0	100	0
depth100m	depth	Z	double	m	depth	down	increasing	no		80	120	100
gridlatitude	rlat	Y	double	degrees	grid_latitude		increasing	yes		-90	90
height	height	Z	double	m	height	up	increasing	no		0	100000000
height100m	height	Z	double	m	height	up	increasing	no		80	120	100
height10m	height	Z	double	m	height	up	increasing	no		1	30	10
height2m	height	Z	double	m	height	up	increasing	no		1	10	2
iceband	iceband		double	m	sea_ice_thickness			yes
landUse	landuse		character		area_type			no
latitude	lat	Y	double	degrees_north	latitude		increasing	yes		-90	90
latitude1	lat	Y	double	degrees_north	latitude		increasing	no		-90	90
longitude	lon	X	double	degrees_east	longitude		increasing	yes		0	360
longitude1	lon	X	double	degrees_east	longitude		increasing	no		0	360
olayer100m	depth	Z	double	m	depth	down	increasing	yes		0	100	50
oline	line		character		region			no
p1000	plev	Z	double	Pa	air_pressure	down		no				100000
p850	plev	Z	double	Pa	air_pressure	down		no				85000
plev19	plev	Z	double	Pa	air_pressure	down	decreasing	no					100000 92500 85000 70000 60000 50000 40000 30000 25000 20000 15000 10000 7000 5000 3000 2000 1000 500 100
plev37-ERA5	plev	Z	double	Pa	air_pressure	down	decreasing	no					100000 97500 95000 92500 90000 87500 85000 82500 80000 77500 75000 70000 65000 60000 55000 50000 45000 40000 35000 30000 25000 22500 20000 17500 15000 12500 10000 7000 5000 3000 2000 1000 700 500 300 200 100
plev4	plev	Z	double	Pa	air_pressure	down	decreasing	no					92500 85000 50000 25000
plev42-MERRA2	plev	Z	double	Pa	air_pressure	down	decreasing	no					100000 97500 95000 92500 90000 87500 85000 82500 80000 77500 75000 72500 70000 65000 60000 55000 50000 45000 40000 35000 30000 25000 20000 15000 10000 7000 5000 4000 3000 2000 1000 700 500 400 300 200 100 70 50 40 30 10
plev45-JRA3Q	plev	Z	double	Pa	air_pressure	down	decreasing	no					100000 97500 95000 92500 90000 87500 85000 82500 80000 77500 75000 70000 65000 60000 55000 50000 45000 40000 35000 30000 25000 22500 20000 17500 15000 12500 10000 8500 7000 6000 5000 4000 3000 2000 1000 700 500 300 200 100 70 30 10 3 1
plev7c	plev	Z	double	Pa	air_pressure	down	decreasing	yes					90000 74000 62000 50000 37500 24500 9000
plev8	plev	Z	double	Pa	air_pressure	down	decreasing	no					100000 85000 70000 50000 25000 10000 5000 1000
rho	rho	Z	double	kg m-3	sea_water_potential_density	down	increasing	yes
sdepth	depth	Z	double	m	depth	down	increasing	yes		0	200
sdepth1	depth	Z	double	m	depth	down	increasing	yes		0	0.1	0.05
siline	line		character		region			no
site	site		integer					no
tau	tau		double	1	atmosphere_optical_thickness_due_to_cloud		increasing	yes					0.15 0.8 2.45 6.5 16.2 41.5 100
time	time	T	double	days since ?	time		increasing	yes
time1	time	T	double	days since ?	time		increasing	no
time2	time	T	double	days since ?	time		increasing	yes	yes
typebare	type		character		area_type			no				bare_ground
typeburnt	type		character		area_type			no				burnt_vegetation
typec3pft	type		character		area_type			no				c3_plant_functional_types
typec4pft	type		character		area_type			no				c4_plant_functional_types
typecrop	type		character		area_type			no				crops
typemp	type		character		area_type			no				sea_ice_melt_pond
typenatgr	type		character		area_type			no				natural_grasses
typepasture	type		character		area_type			no				pastures
typepdec	type		character		area_type			no				primary_deciduous_trees
typepever	type		character		area_type			no				primary_evergreen_trees
typeresidual	type		character					no				residual
typesdec	type		character		area_type			no				secondary_decidous_trees
typesever	type		character		area_type			no				secondary_evergreen_trees
typeshrub	type		character		area_type			no				shrubs
typesi	type		character		area_type			no				sea_ice
typesirdg	type		character		area_type			no				sea_ice_ridges
typetree	type		character		area_type			no				trees
vegtype	type		character					no`;
