package main

import (
	"context"
	"errors"
	"io"
	"net/http"
	"net/url"

	"example.com/sample/rop"
)

// tenantKey finds the current tenant's app key in a call's context.
type tenantKey struct{}

// logonClient opens a connection for each logon, so that net/http never repeats one on a stale connection.
var logonClient = &http.Client{Transport: &http.Transport{DisableKeepAlives: true}}

func tenantsCredentials(ctx context.Context) (appKey, secret string, err error) {
	appKey, _ = ctx.Value(tenantKey{}).(string)
	return appKey, "secret-of-" + appKey, nil
}

func (s clientSettings) tenantsSession(ctx context.Context) (string, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, s.TenantsAt+"?appKey="+url.QueryEscape(rop.AppKey(ctx)), nil)
	if err != nil {
		return "", err
	}
	response, err := logonClient.Do(request)
	if err != nil {
		return "", err
	}
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	if err == nil && response.StatusCode != http.StatusOK {
		return "", errors.New(string(body))
	}
	return string(body), err
}
