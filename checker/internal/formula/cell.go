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

// cellOf makes a cell that lasts until Reset.
func (r *Run) cellOf(v Value) cell {
	if v.Ref == nil && v.Slack == 0 {
		switch v.Kind {
		case Number:
			return cell{v.Num, &plainNumber}
		case Bool:
			return cell{v.Num, &plainTruth}
		case None:
			return cell{v.Num, &plainNone}
		}
	}
	rest := r.rests.One()
	*rest = v
	return cell{v.Num, rest}
}
