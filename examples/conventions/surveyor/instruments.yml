CAM: { filters: [THIN, THICK, OPEN], highestEnergy: 12 }
SPEC: { filters: [OPEN], highestEnergy: 2.5 }
