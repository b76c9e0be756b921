"""Common given names, which tell "Ann Lee, Tom Fry" from "Vaughan Williams, Ralph Henry"."""

import re

from predella.makers.words import folded, word_set

# Model-made.
_NAMES = word_set("""Aaron Aart Abel Abraham Achille Ada Adam Adela Adelaide Adèle Adeline Adolf
    Adolfo Adolph Adolphe Adriaan Adriaen Adrian Adriana Adrianus Adrien Adrienne Aelbert Agatha
    Agathe Agnes Agostino Agustín Ahmed Aimé Akira Alain Alan Albert Alberto Albrecht Aldo Alec
    Aleid Alejandra Alejandro Alessandro Alex Alexander Alexandra Alexandre Alexei Alexis Alfons
    Alfonso Alfred Alfredo Ali Alice Alicia Alida Alison Allan Alma Alois Alonso Aloys Alphonse
    Alvar Álvaro Alvin Amalia Amanda Ambrose Ambrosius Amédée Amedeo Amelia Amélie Amos Amy Ana
    Anatole Anders André Andrea Andreas Andrei Andrés Andrew Andries Andy Ángel Angela Angelica
    Angelika Angelo Anita Anja Ann Anna Anne Anneke Anneliese Annemarie Annette Annibale Annie Ansel
    Anselm Anthonie Anthonis Anthony Antje Antoine Antoinette Anton Antoni Antonia Antonie Antonio
    Antonius Antoon Archibald Arie Aristide Armand Armando Armin Arne Arno Arnold Arnoldus Artemisia
    Arthur Arturo Astrid Audrey August Augusta Auguste Augustin Augusto Augustus Aurelio Axel
    Balthasar Barbara Barend Barry Bart Barthel Bartholomeus Bartolomé Bartolomeo Beate Beatrice
    Beatrix Beatriz Ben Benedetto Benedict Benito Benjamin Benoît Berenice Bernard Bernardo
    Bernardus Bernd Bernhard Bernice Bert Berta Bertha Berthe Berthold Bertram Bertrand Beryl Bessie
    Beth Bettina Betty Beverly Bill Birgit Blanca Blanche Bob Bonnie Boris Bram Brenda Brian Bridget
    Brigitte Bruce Bruno Calvin Camilla Camille Camillo Carel Carl Carla Carlo Carlos Carlota Carmen
    Carol Carolina Caroline Carolus Carolyn Carrie Caspar Casper Catalina Caterina Catharina
    Catherine Cecil Cécile Cecilia Cees Celia Céline César Cesare Chad Charles Charlotte Chas
    Chester Chris Christa Christiaan Christian Christiane Christina Christine Christoffel Christoph
    Christophe Christopher Cindy Claes Claire Clara Clarence Clarice Claude Claudia Claudio Claus
    Clemens Clément Clifford Clyde Colette Colin Conrad Constance Constant Constantijn Constantin
    Consuelo Cor Cora Corneille Cornelia Cornelis Cornelius Craig Cristina Cristóbal Cynthia Cyril
    Dagmar Daisy Dan Daniel Daniela Danielle Daphne Dave David Debora Deborah Denis Denise Dennis
    Derek Désiré Detlef Diana Diane Dick Didier Diego Dieter Dietrich Dirk Dmitri Dolores Domenico
    Domingo Dominique Don Donald Donna Dora Doris Dorothea Dorothee Dorothy Douglas Earl Eberhard Ed
    Edgar Edith Edmond Edmund Edna Édouard Eduard Eduardo Edvard Edward Edwin Egbert Egon Eileen
    Elaine Eleanor Elena Elias Elijah Elisa Elisabeth Elise Eliza Elizabeth Ella Ellen Elmer Els
    Elsa Else Elsie Emanuel Emiel Emil Émile Emilia Emilie Emilio Emily Emma Emmanuel Enid Enrico
    Enrique Erasmus Erhard Eric Erich Erik Erika Erna Ernest Ernesto Ernst Erwin Esteban Estelle
    Esther Ethel Étienne Ettore Eugen Eugène Eugenia Eugénie Eugenio Eunice Eva Evelyn Evert Ewald
    Ezra Fanny Federico Felice Felipe Félix Ferdinand Fernand Fernanda Fernando Filippo Fiona Flora
    Florence Floris Floyd Frances Francesca Francesco Francis Francisca Francisco Franciscus Franco
    François Françoise Frank Frans Franz Franziska Fred Freda Frédéric Frederica Frederick Frederik
    Fredrik Frida Frieda Friedrich Frits Fritz Gabriel Gabriela Gabriele Gabrielle Gaetano Gail Gary
    Gaspar Gaspard Gaston Geertruida Geneviève Geo Geoffrey Georg George Georges Georgette Georgia
    Georgina Gerald Geraldine Gerard Gerardo Gerardus Gerd Gerda Gerhard Gerhardt Germain Germaine
    Germán Gerrit Gert Gertrud Gertrude Gesina Giacomo Gijsbert Gilbert Gilles Gillian Gillis Gino
    Giorgio Giovanni Gisela Giulio Giuseppe Gladys Glenn Gloria Godfrey Gonzalo Gordon Gottfried
    Gottlieb Gottlob Govert Grace Graciela Greg Gregor Gregorio Gregory Greta Grete Gudrun Guido
    Guillaume Guillermo Günter Günther Gustaaf Gustaf Gustav Gustave Gustavo Guy Gwen Hanna Hannah
    Hanne Hanns Hans Harald Harm Harmen Harold Harriet Harriett Harry Hartmut Hattie Hazel Heather
    Hector Hedda Hedwig Heidi Heike Heinrich Heinz Helen Helena Hélène Helga Hellmuth Helmut
    Hendrick Hendrik Hendrika Hendrikus Henk Henri Henricus Henrietta Henriette Henrik Henry Herbert
    Herman Hermann Hermanus Hermine Herta Hieronymus Hilda Hilde Hildegard Hippolyte Hiram Hiroshi
    Holger Honoré Horace Horacio Horst Howard Hubert Hubertus Hugh Hugo Humphrey Ian Ida Ignacio
    Ignaz Igor Ilse Imogen Inés Inge Ingeborg Ingrid Ira Irene Iris Irma Irving Isaac Isaak Isabel
    Isabella Isabelle Isidore Israel Ivan Ivo Jaap Jack Jacob Jacoba Jacobus Jacopo Jacqueline
    Jacques Jaime Jakob James Jan Jane Janet Janice Jas Jason Jasper Javier Jay Jean Jeanne
    Jeannette Jeff Jeffrey Jennifer Jenny Jens Jeremiah Jeremy Jeroen Jérôme Jerry Jesse Jessica
    Jessie Jesús Jill Jim Jno Jo Joachim Joan Joanna Joanne João Joaquín Jochen Joe Joel Johan
    Johann Johanna Johannes John Jon Jonas Jonathan Joop Joos Joost Jordan Jordi Jörg Jorge Joris
    Jos José Josef Josefa Josefina Josep Joseph Josephine Josephus Joshua Josiah Joyce Jozef Juan
    Juana Judith Judy Jules Julia Julian Juliana Julie Julien Juliette Julio Julius June Jürgen
    Justin Justus Jutta Karel Karen Karin Karl Kaspar Katarina Kate Katharina Katharine Käthe
    Katherine Kathleen Kathryn Kathy Katja Katrin Katsushika Kay Kazimir Kees Keith Ken Kenneth
    Kevin Kim Kirsten Klaus Konrad Kurt Lambert Lambertus Larry Lars László Laura Laure Laurence
    Laurens Laurent Lawrence Leendert Lena Leni Leo Léon Leonard Leonardo Leonhard Leonor Leonora
    Leopold Leopoldo Leslie Lester Lewis Lilian Lillian Lilly Lily Lina Linda Lionel Lisa Lodewijk
    Lois Lorenz Lorenzo Lorna Lothar Lotte Lou Louis Louisa Louise Luc Luca Lucas Lucia Lucian
    Luciano Lucie Lucien Lucienne Lucille Lucio Lucy Ludovico Ludwig Luigi Luis Luisa Luise Lukas
    Luke Lydia Lynn Lyonel Maarten Mabel Madeleine Mae Magda Magdalena Maggie Malcolm Manfred Manuel
    Manuela Marc Marcel Marcelle Marcello Marcia Marco Marcos Marcus Margaret Margareta Margarete
    Margaretha Margarethe Margarita Margery Margit Margot Margriet Marguerita Marguerite Maria
    Marian Mariana Marianne Mariano Marie Marijke Marilyn Marina Marinus Mario Marion Marius
    Marjorie Mark Markus Marlene Marta Marten Martha Marthe Martin Martina Martine Martinus Marvin
    Mary Mathias Mathieu Mathilde Matilda Matteo Matthäus Matthew Matthias Matthijs Maud Maude
    Maureen Maurice Mauricio Maurits Max Maxime Maximilian Maximilien Melchior Melissa Melvin
    Mercedes Meret Michael Michel Michelangelo Michele Michelle Michiel Miguel Mike Mikhail Mildred
    Millicent Minnie Miriam Mohamed Mohammed Molly Monica Monika Monique Moritz Moses Muriel Myra
    Myrtle Nadia Nancy Naomi Natalia Natalie Nathalie Nathan Nathaniel Neil Nellie Nelly Niccolò
    Nicholas Nick Nico Nicola Nicolaas Nicolaes Nicolas Nicolaus Nicole Niels Nigel Nikolai Nikolaus
    Nils Nina Noah Noël Nora Norbert Norma Norman Octave Octavio Odile Odilon Olaf Olga Olive Oliver
    Olivia Olivier Orazio Oscar Oskar Osvaldo Oswald Otis Otto Pablo Pamela Paola Paolo Pascal
    Patrice Patricia Patricio Patrick Paul Paula Paulette Pauline Paulus Pearl Pedro Peggy Penelope
    Percy Peter Petra Petronella Petrus Philibert Philip Philipp Philippa Philippe Philips Phillip
    Phoebe Phyllis Pierre Pierrette Piet Pieter Pietro Pilar Priscilla Prosper Rachel Rafael
    Raffaello Raimund Rainer Ralph Ramón Raoul Raphael Raúl Ray Raymond Rebecca Regina Reginald
    Reinhard Reinhold Reinier Rembrandt Rémy Renate Renato René Reuben Rex Rhoda Ricardo Riccardo
    Richard Rik Rika Rita Rob Robert Roberta Roberto Robin Robt Rodney Rodolfo Rodolphe Rodrigo
    Roelof Roger Rogier Roland Rolf Romain Roman Ron Ronald Rosa Rosalind Rosario Rose Rosemary Roy
    Ruben Rudolf Rudolph Rufino Rufus Rupert Ruth Sabine Sally Salomon Salvador Salvatore Sam Samuel
    Sandra Sandro Sara Sarah Saskia Saul Sean Sebastian Sebastiano Sébastien Selma Serge Sergei
    Sergio Seth Sharon Sheila Shirley Sibylle Sidney Siegfried Sigmund Sigrid Silas Silvia Silvio
    Simon Simone Sjoerd Sofia Sol Solomon Sonia Sonja Sophia Sophie Stanley Stefan Stefano Steffen
    Stella Stephan Stéphane Stephanie Stephen Steve Steven Sue Susan Susana Susanna Susanne Suzanne
    Sven Sybil Sylvain Sylvia Sylvie Ted Terence Teresa Teun Thea Thelma Theo Theodor Theodora
    Théodore Theodorus Théophile Theresa Thérèse Thierry Thijs Thomas Thos Tilman Tim Timothy Tobias
    Tom Tomás Tommaso Ton Tony Ugo Ulrich Ulrike Umberto Ursula Ute Uwe Valentin Valentine Valerie
    Vanessa Vera Vernon Veronica Véronique Vicente Victor Victoria Viktor Vincent Vincenzo Viola
    Violet Virginia Vittorio Vivian Vivienne Vladimir Volker Waldemar Walter Walther Wanda Wassily
    Wenceslaus Wendy Wenzel Werner Wilbur Wilfred Wilfrid Wilfried Wilhelm Wilhelmina Wilhelmus Will
    Willard Willem Willi William Willie Willy Wilma Wim Winifred Winslow Wm Wolfgang Wouter Xavier
    Yoko Yves Yvette Yvonne Zacharias Zoe""")
_INITIALS = re.compile(r"(?:[^\W\d_][hr]?\.-?)+[^\W\d_]?|[^\W\d_]")


def is_given_name(word: str) -> bool:
    """Tell whether a word is a common given name, or initials."""
    if word[:1].isupper() and _INITIALS.fullmatch(word):
        return True
    return folded(word).partition(" ")[0] in _NAMES
