package reference

import rop "github.com/ropgen/ropgen/runtime/go"

func errorCodes(profile rop.Profile) []fact {
	if profile.Enveloped {
		return envelopedCodes
	}
	return bareCodes
}

var bareCodes = []fact{
	{"1", "The service failed or timed out. It may still have run."},
	{"2", "This app may not call the method."},
	{"3", "This user may not call the method."},
	{"4", "The upload was refused, for its type or size."},
	{"5", "The method doesn't take this HTTP verb."},
	{"6", "The request's encoding is wrong."},
	{"7", "The gateway is overloaded. The call didn't run, and is retried."},
	{"8", "This version of the method is obsolete."},
	{"9", "A business rule refused the call. The sub-errors say which."},
	{"20", "The session is missing."},
	{"21", "The session is invalid or has ended."},
	{"22", "The app key is missing."},
	{"23", "The app key is unknown."},
	{"24", "The signature is missing."},
	{"25", "The signature is wrong. Check the secret."},
	{"26", "The method is missing."},
	{"27", "The method is unknown."},
	{"28", "The version is missing."},
	{"29", "The version is invalid."},
	{"30", "The version is not supported."},
	{"31", "The format is unknown."},
	{"32", "A required parameter is missing. The sub-errors say which."},
	{"33", "A parameter is invalid. The sub-errors say which."},
	{"34", "The user is over quota."},
	{"35", "The session is over quota."},
	{"36", "The app is over quota."},
	{"37", "The app is calling too fast. The call didn't run, and is retried."},
}

var envelopedCodes = []fact{
	{"7", "The app is over its call limit."},
	{"9", "The method doesn't take this HTTP verb."},
	{"10", "The service is unavailable."},
	{"11", "This app may not call the method."},
	{"12", "This user may not call the method."},
	{"15", "The service refused or failed. A sub-code of isv.* blames the call, and isp.* the platform."},
	{"21", "The method is missing."},
	{"22", "The method is unknown."},
	{"23", "The format is unknown."},
	{"24", "The signature is missing."},
	{"25", "The signature is wrong. Check the secret."},
	{"26", "The session is missing."},
	{"27", "The session is invalid or has ended."},
	{"28", "The app key is missing."},
	{"29", "The app key is unknown."},
	{"30", "The timestamp is missing."},
	{"31", "The timestamp is invalid. Check the clock."},
	{"32", "The version is missing."},
	{"33", "The version is invalid."},
	{"34", "The version is not supported."},
	{"40", "A required parameter is missing."},
	{"41", "A parameter is invalid."},
}
