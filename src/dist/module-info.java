/**
 * mdm and its libraries, as one module of the self-contained runtime. An AOT cache checks a jar by
 * its time, which npm and cp do not keep, but takes a module wherever and whenever it was put.
 */
open module mdm {
  requires java.logging; // JLine
  requires java.management; // JGit
  requires java.security.jgss; // JGit, over HTTP
  requires jdk.charsets;
  requires jdk.unsupported; // signals

  uses org.eclipse.jgit.lib.SignatureVerifierFactory;
  uses org.eclipse.jgit.lib.SignerFactory;
  uses org.eclipse.jgit.transport.SshSessionFactory;
  uses org.slf4j.spi.SLF4JServiceProvider;

  provides org.slf4j.spi.SLF4JServiceProvider with
      org.slf4j.nop.NOPServiceProvider;
}
