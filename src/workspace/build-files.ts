const withModules = ['pom.xml', 'settings.gradle', 'settings.gradle.kts'];

/** The names that mark the top folder of a build or of a module. */
export const BUILD_FILES = {
  withModules,
  jvm: [...withModules, 'build.gradle', 'build.gradle.kts', 'build.xml'],
  script: ['package.json', 'tsconfig.json'],
};
