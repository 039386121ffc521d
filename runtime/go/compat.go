package rop

// WithOneObserver makes each later WithObserver or WithLogger replace the observers before it, as in
// ropgen's first release. A generated client that keeps that release's behaviour does this itself.
func WithOneObserver() Option { return func(s *settings) { s.oneObserver = true } }
