package harness

import (
	"bufio"
	"fmt"
	"io"
	"net"
	"net/http"
	"slices"
	"sync"
	"sync/atomic"
)

// Server is a scripted gateway on loopback. It works on bare TCP, so that it can misbehave.
type Server struct {
	listener *net.TCPListener
	path     string

	mu     sync.Mutex
	script []Reply
	// instead may choose another reply, once a request has been read.
	instead     func(*Arrival) *Reply
	arrivals    []*Arrival
	connections []*net.TCPConn
}

// maxArrivals is far above what any case needs. It makes a loop that would never end fail instead.
const maxArrivals = 500

// serversStarted gives each server its own path, so that a reused port never means a reused client.
var serversStarted atomic.Int64

// StartServer listens on a free port, and gives every request the reply.
func StartServer(reply Reply) (*Server, error) {
	listener, err := net.ListenTCP("tcp", &net.TCPAddr{IP: net.IPv4(127, 0, 0, 1)})
	if err != nil {
		return nil, err
	}
	s := &Server{listener: listener, path: fmt.Sprintf("/router/%d", serversStarted.Add(1)), script: []Reply{reply}}
	go s.accept()
	return s, nil
}

// URL returns the gateway's address.
func (s *Server) URL() string { return "http://" + s.listener.Addr().String() + s.path }

// Arrivals returns the requests received under the present script.
func (s *Server) Arrivals() []*Arrival {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Clone(s.arrivals)
}

// Close stops listening and ends every connection.
func (s *Server) Close() {
	_ = s.listener.Close()
	s.dropConnections()
}

// play forgets past arrivals and answers the next ones in turn. The last reply repeats.
func (s *Server) play(script ...Reply) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.script, s.arrivals = script, nil
}

func (s *Server) answerInstead(choose func(*Arrival) *Reply) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.instead = choose
}

func (s *Server) connectionCount() int {
	s.mu.Lock()
	defer s.mu.Unlock()
	return len(s.connections)
}

func (s *Server) dropConnections() {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, connection := range s.connections {
		_ = connection.Close()
	}
	s.connections = nil
}

// refuse stops listening. The connection that it leaves open keeps the port from going to
// another program, and is the caller's to close.
func (s *Server) refuse() (io.Closer, error) {
	holder, err := net.Dial("tcp", s.listener.Addr().String())
	if err != nil {
		return nil, err
	}
	// An answer proves that the connection was accepted.
	if _, err = io.WriteString(holder, "GET / HTTP/1.1\r\nHost: holder\r\n\r\n"); err == nil {
		_, err = holder.Read(make([]byte, 1))
	}
	if err != nil {
		_ = holder.Close()
		return nil, err
	}
	return holder, s.listener.Close()
}

func (s *Server) accept() {
	for {
		connection, err := s.listener.AcceptTCP()
		if err != nil {
			return
		}
		s.mu.Lock()
		s.connections = append(s.connections, connection)
		s.mu.Unlock()
		go s.serve(connection)
	}
}

func (s *Server) serve(connection *net.TCPConn) {
	defer connection.Close()
	reader := bufio.NewReader(connection)
	for {
		if _, err := reader.Peek(1); err != nil {
			return
		}
		reply, record := s.arrive()
		if reply.Fault == "reset-unread" {
			_ = connection.SetLinger(0)
			return
		}
		request, err := http.ReadRequest(reader)
		if err != nil {
			return
		}
		if request.Header.Get("Expect") == "100-continue" {
			_, _ = io.WriteString(connection, "HTTP/1.1 100 Continue\r\n\r\n")
		}
		if other := record(readArrival(request)); other != nil {
			reply = *other
		}
		if keepAlive := reply.send(connection, s.URL()); !keepAlive || request.Close {
			return
		}
	}
}

// arrive counts a request from its first byte, and returns its reply and a way to record the rest.
func (s *Server) arrive() (Reply, func(*Arrival) (instead *Reply)) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if len(s.arrivals) >= maxArrivals {
		return Reply{Fault: "reset-unread"}, nil
	}
	index, placeholder := len(s.arrivals), &Arrival{unread: true}
	s.arrivals = append(s.arrivals, placeholder)
	return s.script[min(index, len(s.script)-1)], func(whole *Arrival) *Reply {
		s.mu.Lock()
		defer s.mu.Unlock()
		if index < len(s.arrivals) && s.arrivals[index] == placeholder {
			s.arrivals[index] = whole
		}
		if s.instead == nil {
			return nil
		}
		return s.instead(whole)
	}
}
