package java

import (
	"slices"
	"strings"

	"github.com/ropgen/ropgen/internal/command/importer/java/javac"
)

const followsRop = "the spec follows the marshallers and the binder of an unchanged Rop"

// ropClasses holds the classes of Rop 1.0 to 1.0.7 by package.
var ropClasses = map[string]string{
	"com.rop": `AbstractInterceptor AbstractRopRequest CommonConstant Constants Interceptor MessageFormat RequestContextBuilder RopContext
		RopException RopMarshaller RopRequest RopRequestContext RopRequestParseException RopServlet ServiceMethodAdapter
		ServiceMethodDefinition ServiceMethodHandler ServiceRouter ThreadFerry`,
	"com.rop.annotation":          `HttpAction IgnoreSign IgnoreSignType NeedInSessionType ObsoletedType ServiceMethod ServiceMethodBean Temporary`,
	"com.rop.client":              `ClientRequest CompositeResponse DefaultCompositeResponse DefaultRopClient RopClient RopUnmarshaller`,
	"com.rop.client.unmarshaller": `JacksonJsonRopUnmarshaller JaxbXmlRopUnmarshaller`,
	"com.rop.config": `AnnotationDrivenBeanDefinitionParser InterceptorHolder InterceptorsBeanDefinitionParser ListenersBeanDefinitionParser
		RopEventListenerHodler RopNamespaceHandler SystemParameterNames SystemParameterNamesBeanDefinitionParser`,
	"com.rop.event": `AbstractRopEventMulticaster AfterDoServiceEvent AfterStartedRopEvent GenericRopEventAdapter PreCloseRopEvent
		PreDoServiceEvent RopEvent RopEventListener RopEventMulticaster SimpleRopEventMulticaster SmartRopEventListener`,
	"com.rop.impl": `AnnotationServiceMethodAdapter AnnotationServletServiceRouter AnnotationServletServiceRouterFactoryBean DefaultRopContext
		DefaultServiceAccessController DumbThreadFerry ServletRequestContextBuilder SimpleRopRequestContext`,
	"com.rop.marshaller": `JacksonJsonRopMarshaller JaxbXmlRopMarshaller MessageMarshallerUtils`,
	"com.rop.request":    `IllegalUploadFileFormatException RopConverter RopRequestMessageConverter UploadFile UploadFileConverter UploadFileUtils`,
	"com.rop.response": `BusinessServiceErrorResponse CommonRopResponse ErrorResponse NotExistErrorResponse RejectedServiceResponse
		ServiceUnavailableErrorResponse TimeoutErrorResponse`,
	"com.rop.security": `AppSecretManager DefaultFileUploadController DefaultInvokeTimesController DefaultSecurityManager FileBaseAppSecretManager
		FileUploadController InvokeTimesController MainError MainErrorType MainErrors SecurityManager ServiceAccessController SimpleMainError
		SubError SubErrorType SubErrors`,
	"com.rop.session": `AbstractAuthRequest AbstractAuthenticationManager AbstractSession AuthRequest AuthResponse AuthenticationManager
		AuthenticationService DefaultSessionManager RopSessionHolder Session SessionBindInterceptor SessionManager SimpleSession
		UserNamePasswordAuthRequest`,
	"com.rop.utils": `RopUtils`,
}

// Annotations are known if they come from a usual library. One that is imported with a * has only its simple name to go by.
var (
	knownAnnotationPrefixes = []string{
		"java.", "javax.", "jakarta.", "lombok.", "org.hibernate.", "org.springframework.", "org.codehaus.jackson.", "com.fasterxml.",
		"com.alibaba.fastjson", "com.google.", "io.swagger.", "org.jetbrains.", "Xml", "Json",
	}
	knownAnnotations = strings.Fields(`IgnoreSign Temporary Deprecated Override SuppressWarnings Getter Setter NonNull DateTimeFormat NumberFormat
		Valid Null NotNull NotEmpty NotBlank AssertTrue AssertFalse Min Max DecimalMin DecimalMax Range Positive PositiveOrZero Negative NegativeOrZero
		Digits Size Length Pattern Email URL Past PastOrPresent Future FutureOrPresent ApiModelProperty
		Id Column GeneratedValue Transient Temporal Enumerated Lob Basic Version JoinColumn OneToOne OneToMany ManyToOne ManyToMany`)
)

// checkFork warns of the signs that an application runs on a fork of Rop.
func (im *importer) checkFork(services []*service) {
	for _, s := range services {
		if name := s.annotation.Name; strings.Contains(name, ".") && !strings.HasPrefix(name, "com.rop.") {
			im.warnf(s.annotation.At, "%s belongs to a fork; %s", name, followsRop)
			break
		}
	}
	for _, class := range im.Classes {
		for interfaceName, job := range map[string]string{"RopMarshaller": "writes replies", "RequestContextBuilder": "binds parameters"} {
			if class.At != nil && class.Kind == "class" && im.Is(javac.Type{Name: class.Name}, interfaceName) {
				im.warnf(class.At, "%s %s in code that may be a fork's own; %s", javac.SimpleName(class.Name), job, followsRop)
			}
		}
	}
	unknown := slices.DeleteFunc(slices.Clone(im.RopUses), func(use javac.Use) bool { return !im.own(use.At) || !im.isAddedToRop(use.Name) })
	var names []string
	for _, use := range unknown {
		names = append(names, use.Name)
	}
	if len(names) > 0 {
		im.warnf(unknown[0].At, "Rop has no %s, so the application may run on a fork; %s", listSome(names, "or"), followsRop)
	}
}

// isAddedToRop reports whether a class under com.rop is neither Rop's nor, as in Rop's sample, the application's in a package of its own.
func (im *importer) isAddedToRop(name string) bool {
	simple := name[strings.LastIndexByte(name, '.')+1:]
	if known, inRop := ropClasses[strings.TrimSuffix(name, "."+simple)]; inRop {
		return !slices.Contains(strings.Fields(known), simple)
	}
	class := im.Class(javac.Type{Name: name})
	return class == nil || class.At == nil
}

// checkAnnotations warns, once for each, of the annotations on a request's property that a fork or a validator might act on.
func (im *importer) checkAnnotations(p *property, outer site) {
	for _, a := range p.annotations() {
		known := slices.Contains(knownAnnotations, javac.SimpleName(a.Name)) ||
			slices.ContainsFunc(knownAnnotationPrefixes, func(prefix string) bool { return strings.HasPrefix(a.Name, prefix) })
		if !known && !im.unknownAnnotations[a.Name] {
			im.unknownAnnotations[a.Name] = true
			s := outer.inside(p)
			im.warnf(s.at, "@%s, as on %s, is unknown and is ignored; if a fork of Rop or a validator acts on it, say what it does in an overlay", a.Name, s.what)
		}
	}
}
