package calc

import "cmp"

const mmPerKM = 1e6

// Motion is a steady movement back and forth.
type Motion struct {
	Stroke       float64 // one way, in mm
	CyclesPerMin float64 // a cycle is there and back; catalogs say "strokes per minute"
}

// mmPerMin is the travel of one minute.
func (m Motion) mmPerMin() (float64, error) {
	if err := cmp.Or(positive("stroke", m.Stroke), positive("strokes per minute", m.CyclesPerMin)); err != nil {
		return 0, err
	}
	return positiveResult("speed", 2*m.Stroke*m.CyclesPerMin)
}

// MeanSpeed returns the mean speed in m/s. The peak speed is higher.
func (m Motion) MeanSpeed() (metresPerSecond float64, err error) {
	speed, err := m.mmPerMin()
	if err != nil {
		return 0, err
	}
	return positiveResult("speed", speed/60e3)
}

// Hours returns the running time in which the motion covers km.
func (m Motion) Hours(km float64) (float64, error) {
	speed, err := m.mmPerMin()
	if err := cmp.Or(err, positive("travel", km)); err != nil {
		return 0, err
	}
	return positiveResult("running time", km*mmPerKM/(speed*60))
}

// Travel returns the distance that the motion covers in the given hours.
func (m Motion) Travel(hours float64) (km float64, err error) {
	speed, err := m.mmPerMin()
	if err := cmp.Or(err, positive("hours", hours)); err != nil {
		return 0, err
	}
	return positiveResult("travel", hours*60*speed/mmPerKM)
}

// Cycles returns the number of cycles, there and back, in a travel of km.
func Cycles(km, strokeMM float64) (float64, error) {
	if err := cmp.Or(positive("travel", km), positive("stroke", strokeMM)); err != nil {
		return 0, err
	}
	return positiveResult("number of cycles", km*mmPerKM/(2*strokeMM))
}
