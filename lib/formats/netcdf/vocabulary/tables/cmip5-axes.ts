// Written by scripts/vocabulary.ts.
export const source = "the CMIP5 CMOR tables of 17 July 2013";

export const rows = `axis_entry	name	axis	type	units	standard_name	positive	direction	bounds	climatology	valid_min	valid_max	value	requested
alt40	alt40	Z	double	m	altitude	up	increasing	yes					240 720 1200 1680 2160 2640 3120 3600 4080 4560 5040 5520 6000 6480 6960 7440 7920 8400 8880 9360 9840 10320 10800 11280 11760 12240 12720 13200 13680 14160 14640 15120 15600 16080 16560 17040 17520 18000 18480 18960
basin	basin		character		region			no
dbze	dbze		double	dBZ	equivalent_reflectivity_factor		increasing	yes					-47.5 -42.5 -37.5 -32.5 -27.5 -22.5 -17.5 -12.5 -7.5 -2.5 2.5 7.5 12.5 17.5 22.5
depth0m	depth	Z	double	m	depth	down	increasing	no		0	100	0
depth100m	depth	Z	double	m	depth	down	increasing	no		80	120	100
height10m	height	Z	double	m	height	up	increasing	no		1	30	10
height2m	height	Z	double	m	height	up	increasing	no		1	10	2
latitude	lat	Y	double	degrees_north	latitude		increasing	yes		-90	90
location	loc		integer				increasing	no
longitude	lon	X	double	degrees_east	longitude		increasing	yes		0	360
olayer100m	depth	Z	double	m	depth	down	increasing	no		0	100	50
oline	line		character		region			no
p220	plev	Z	double	Pa	air_pressure	down	decreasing	no				22000
p500	plev	Z	double	Pa	air_pressure	down	decreasing	no				50000
p560	plev	Z	double	Pa	air_pressure	down	decreasing	no				56000
p700	plev	Z	double	Pa	air_pressure	down	decreasing	no				70000
p840	plev	Z	double	Pa	air_pressure	down	decreasing	no				84000
plev3	plev	Z	double	Pa	air_pressure	down	decreasing	no					85000 50000 25000
plev7	plev	Z	double	Pa	air_pressure	down	decreasing	yes					90000 74000 62000 50000 37500 24500 9000
plev8	plev	Z	double	Pa	air_pressure	down	decreasing	no					100000 85000 70000 50000 25000 10000 5000 1000
plevs	plev	Z	double	Pa	air_pressure	down	decreasing	no					100000 92500 85000 70000 60000 50000 40000 30000 25000 20000 15000 10000 7000 5000 3000 2000 1000
rho	rho	Z	double	kg m-3	sea_water_potential_density	down	increasing	yes
scatratio	scatratio		double	1	backscattering_ratio		increasing	yes					0.005 0.605 2.1 4 6 8.5 12.5 17.5 22.5 27.5 35 45 55 70 50040
sdepth	depth	Z	double	m	depth	down	increasing	yes		0	200
sdepth1	depth	Z	double	m	depth	down	increasing	yes		0	0.2	0.05
site	site		integer					no
sza5	sza		double	degree	solar_zenith_angle		increasing	no					0 20 40 60 80
tau	tau		double	1	atmosphere_optical_thickness_due_to_cloud		increasing	yes					0.15 0.8 2.45 6.5 16.2 41.5 100
time	time	T	double	days since ?	time		increasing	yes
time1	time	T	double	days since ?	time		increasing	no
time2	time	T	double	days since ?	time		increasing	yes	yes
typebare	type		character		area_type			no				bare_ground
typec3pft	type		character		area_type			no				c3_plant_functional_types
typec4pft	type		character		area_type			no				c4_plant_functional_types
typepdec	type		character		area_type			no				primary_deciduous_trees
typepever	type		character		area_type			no				primary_evergreen_trees
typesdec	type		character		area_type			no				secondary_decidous_trees
typesever	type		character		area_type			no				secondary_evergreen_trees
vegtype	type		character		area_type			no`;
