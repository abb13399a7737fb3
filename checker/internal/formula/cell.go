package formula

// A cell is a Value in two words, as frames hold it and steps pass it on. rest is nil until the cell is set.
type cell struct {
	num float64
	// rest holds all of the value but its Num.
	rest *Value
}

// Nearly every value is a number, a yes, a no or `none` with nothing more to it. Those share their rest.
var plainNumber, plainTruth, plainNone = Value{Kind: Number}, Value{Kind: Bool}, Nothing

func (c cell) value() Value {
	v := *c.rest
	v.Num = c.num
	return v
}

func truthCell(holds bool) cell {
	if holds {
		return cell{1, &plainTruth}
	}
	return cell{0, &plainTruth}
}

// plainRest is nil for a value that needs a rest of its own.
func plainRest(v Value) *Value {
	switch {
	case v.Kind == Bool:
		return &plainTruth
	case v.Ref != nil || v.Slack != 0:
	case v.Kind == Number:
		return &plainNumber
	case v.Kind == None:
		return &plainNone
	}
	return nil
}

// cellOf makes a cell that lasts until Reset.
func (r *Run) cellOf(v Value) cell {
	rest := plainRest(v)
	if rest == nil {
		rest = r.rests.One()
		*rest = v
	}
	return cell{v.Num, rest}
}
