package words

// Stages says when a section is checked. It is empty if it is not.
func Stages(planReview, onSite bool) string {
	switch {
	case planReview && onSite:
		return "plan review, on site"
	case planReview:
		return "plan review"
	case onSite:
		return "on site"
	}
	return ""
}
