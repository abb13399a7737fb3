package input

func (f *file) readWorkbook([]byte) { f.fail(f.whole(), "workbooks are not read yet") }
