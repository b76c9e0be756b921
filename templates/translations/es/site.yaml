# Menus, headings and forms. Model-made translation.
skip: Ir al contenido
menu: Menú principal
directory: Todas las secciones
languages: Idiomas
search: Buscar
search_the_collection: Buscar en la colección
published_by: Publicado por
dataset: Datos abiertos
all_objects: Todos los objetos
see_all: Ver todo
explore: Explorar {objects}
featured: De la colección
ways_in: Explorar por
stories: Historias
in_stories: En las historias
timeline: Cronología
timeline_lede: Un objeto cuenta en cada periodo que abarca su datación.
map: Mapa
places_here: '{count} lugares'
objects_one: '{count} objeto'
objects_other: '{count} objetos'
thousands: .
decimal: ','
page: Página
pages: Páginas
previous: Anterior
next: Siguiente
letters: Por inicial
filter_these: Buscar y filtrar
list_objects: Objetos
list_parts: Partes
breadcrumbs: Niveles superiores
list_within: Incluye
list_handled: Objetos que poseyó o custodió
list_related: Relacionado
more_from: 'Más:'
details: Detalles
cite: Citar este objeto
copy: Copiar
copied: Copiado
data: Datos
data_licence: Los datos de este registro se ofrecen bajo
source_file: Archivo fuente
history: Historial
notice: Aviso
about_notice: Acerca de este aviso
not_found: Página no encontrada
not_found_lede: No hay nada en esta dirección. Pruebe a buscar por título o por número.
gone: Ya no está publicado
gone_lede: El registro de esta dirección se ha retirado.
moved: Este registro se ha trasladado
moved_link: Ir a la nueva dirección
gap: Laguna en la historia conocida
no_date: Fecha desconocida
event_acquisition: cambio de propiedad
event_custody: traspaso de custodia
event_move: traslado
event_encounter: hallazgo
enrichments: Lo que otros saben
added_by: Aportado por
contribute: Añada lo que sabe
contribute_invitation: ¿Puede contarnos más sobre este objeto?
contribute_lede: Tras su revisión, su aportación aparecerá con su nombre junto a nuestra ficha.
contribute_no_script: Este formulario necesita JavaScript. También puede escribirnos.
contribute_object: Objeto
contribute_field: ¿De qué trata?
contribute_whole: El objeto en su conjunto
contribute_kind: ¿Qué quiere añadir?
contribute_text: Un texto
contribute_reference: Un enlace a un término, persona o lugar
contribute_date: Una fecha
contribute_your_text: Su texto
contribute_language_hint: Un código como es, en o pt-br.
contribute_address: Su dirección web
contribute_address_hint: Una dirección que empiece por https://
contribute_label: Su nombre (opcional)
contribute_date_hint: Escriba 1901, 1901-03-25, 1901? si duda, o 1900/1905.
contribute_source: ¿Cómo lo sabe? (opcional)
contribute_name: Su nombre (opcional)
contribute_creator: Una página web sobre usted
contribute_creator_hint: Por ejemplo, su sitio o perfil. Se publica con su aportación.
contribute_licence: Licencia de su aportación
contribute_propose: Proponer en {host}
contribute_paste: Copie este texto. Después abra GitLab y péguelo allí en el archivo nuevo.
contribute_open: Abrir GitLab en una pestaña nueva
contribute_download: Descargar para enviar por correo
contribute_mail: Envíe el archivo descargado a
contribute_saved: Se ha descargado el archivo. Envíenoslo por correo.
contribute_too_long: Es demasiado largo para enviarlo directamente y se ha descargado. Envíenoslo por correo.
kinds_object: Objetos
kind_object: Objeto
kinds_person: Personas
kind_person: Persona
kinds_group: Grupos
kind_group: Grupo
kinds_place: Lugares
kind_place: Lugar
kinds_concept: Términos
kind_concept: Término
kinds_set: Colecciones
kind_set: Colección
kinds_provenance: Eventos de procedencia
kind_provenance: Evento de procedencia
kinds_event: Eventos
kind_event: Evento
kinds_visual: Representaciones
kind_visual: Representación
kinds_text: Textos
kind_text: Texto
kinds_digital: Archivos digitales
kind_digital: Archivo digital
kinds_abstract: Obras
kind_abstract: Obra
