import { BOOT_GROUP } from '../modules/declared';

export const DEPENDENCY_MANAGEMENT = 'io.spring.dependency-management';
export const LOMBOK_PLUGINS = ['io.freefair.lombok', 'io.franzbecker.gradle-lombok'];

const CORE = `application base checkstyle codenarc distribution ear eclipse eclipse-wtp groovy idea ivy-publish jacoco
  jacoco-report-aggregation java java-base java-library java-library-distribution java-platform java-test-fixtures
  jvm-test-suite maven maven-publish pmd project-report signing test-report-aggregation version-catalog war`;

const PUBLISHED = `com.adarshr.test-logger com.avast.gradle.docker-compose com.bmuschko.docker-remote-api
  com.diffplug.gradle.spotless com.diffplug.spotless com.github.ben-manes.versions com.github.hierynomus.license
  com.github.johnrengelman.shadow com.github.node-gradle.node com.github.spotbugs com.google.cloud.tools.jib
  com.google.protobuf com.gorylenko.gradle-git-properties com.gradleup.shadow com.vanniktech.maven.publish
  io.github.gradle-nexus.publish-plugin io.gitlab.arturbosch.detekt io.spring.javaformat io.spring.nohttp
  net.ltgt.errorprone org.asciidoctor.jvm.convert org.cyclonedx.bom org.flywaydb.flyway org.graalvm.buildtools.native
  org.hibernate.orm org.jetbrains.dokka org.jetbrains.kotlin.jvm org.jetbrains.kotlin.kapt
  org.jetbrains.kotlin.plugin.allopen org.jetbrains.kotlin.plugin.jpa org.jetbrains.kotlin.plugin.noarg
  org.jetbrains.kotlin.plugin.spring org.jlleitschuh.gradle.ktlint org.liquibase.gradle org.openapi.generator
  org.owasp.dependencycheck org.sonarqube org.springdoc.openapi-gradle-plugin`;

/** Plugins that leave javac's parameter names as the script has them, and add no library with beans. */
const HARMLESS = new Set([
  ...`${CORE} ${PUBLISHED}`.split(/\s+/),
  ...LOMBOK_PLUGINS,
  DEPENDENCY_MANAGEMENT,
  BOOT_GROUP,
]);

export function isHarmless(plugin: string): boolean {
  return HARMLESS.has(plugin.replace(/^org\.gradle\./, ''));
}

/** Whether the plugin packs a project together with its dependencies. */
export function packs(plugin: string): boolean {
  return plugin === BOOT_GROUP || /^(?:war|ear|application|distribution)$|\.(?:shadow|jib)$/.test(plugin);
}

export function publishes(plugin: string): boolean {
  return /^(?:maven|(?:maven|ivy)-publish|com\.vanniktech\.maven\.publish)$/.test(plugin);
}
